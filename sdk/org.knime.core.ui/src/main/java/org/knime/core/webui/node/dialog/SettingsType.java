package org.knime.core.webui.node.dialog;

/** Declares what the plugin needs of SettingsType, for the compiler only. */
public enum SettingsType {
    MODEL
}
