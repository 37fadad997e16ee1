package org.knime.core.node;

/** Declares what the plugin needs of NodeSettingsRO, for the compiler only. */
public interface NodeSettingsRO {}
