package org.knime.core.node.config;

/** Declares what the plugin needs of Config, for the compiler only. */
public abstract class Config {
    Config() {}

    public void addStringArray(String key, String... values) {
        throw new UnsupportedOperationException();
    }

    public String[] getStringArray(String key, String... fallback) {
        throw new UnsupportedOperationException();
    }
}
