package org.knime.node.parameters.widget.choices;

import org.knime.core.data.DataColumnSpec;

/** Declares what the plugin needs of TypedStringChoice, for the compiler only. */
public record TypedStringChoice(String id, String text, PossibleTypeValue type) {
    public static TypedStringChoice fromColSpec(DataColumnSpec column) {
        throw new UnsupportedOperationException();
    }

    /** Declares PossibleTypeValue. */
    public record PossibleTypeValue(String id, String text) {}
}
