package org.knime.core.data;

/** Declares what the plugin needs of BooleanValue, for the compiler only. */
public interface BooleanValue extends DataValue {}
