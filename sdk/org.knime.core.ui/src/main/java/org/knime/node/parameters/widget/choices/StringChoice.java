package org.knime.node.parameters.widget.choices;

/** Declares what the plugin needs of StringChoice, for the compiler only. */
public record StringChoice(String id, String text) {}
