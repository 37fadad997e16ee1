package org.knime.node.impl.description;

import org.knime.node.parameters.NodeParameters;

/** Declares what the plugin needs of ViewDescription, for the compiler only. */
public record ViewDescription(String name, String description, Class<? extends NodeParameters> viewSettingsClass) {}
