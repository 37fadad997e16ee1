package org.knime.node.impl.description;

/** Declares what the plugin needs of ExternalResource, for the compiler only. */
public record ExternalResource(String href, String description) {}
