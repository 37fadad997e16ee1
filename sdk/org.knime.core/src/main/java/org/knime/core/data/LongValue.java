package org.knime.core.data;

/** Declares what the plugin needs of LongValue, for the compiler only. */
public interface LongValue extends DataValue {}
