package org.knime.node.parameters.updates;

/** Declares what the plugin needs of ParameterReference, for the compiler only. */
public interface ParameterReference<V> {}
