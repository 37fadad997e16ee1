package org.knime.core.webui.node.dialog;

/** Declares what the plugin needs of NodeDialog, for the compiler only. */
public interface NodeDialog {}
