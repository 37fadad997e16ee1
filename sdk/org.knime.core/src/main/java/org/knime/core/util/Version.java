package org.knime.core.util;

/** Declares what the plugin needs of Version, for the compiler only. */
public final class Version {
    Version() {}
}
