package org.knime.core.node;

/** Declares what the plugin needs of NodeSettingsWO, for the compiler only. */
public interface NodeSettingsWO {}
