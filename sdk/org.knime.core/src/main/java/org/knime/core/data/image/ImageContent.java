package org.knime.core.data.image;

/** Declares what the plugin needs of ImageContent, for the compiler only. */
public interface ImageContent {}
