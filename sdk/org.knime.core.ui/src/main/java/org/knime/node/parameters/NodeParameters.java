package org.knime.node.parameters;

/** Declares what the plugin needs of NodeParameters, for the compiler only. */
public interface NodeParameters {}
