package org.bernoullibs.knime.settings;

import org.bernoullibs.core.table.InputException;
import org.jspecify.annotations.Nullable;

/** Refuses a choice that the user has left open. */
public final class Required {

    private Required() {}

    /** The column's name. The role completes "Select ...", such as "the response column". */
    public static String column(@Nullable String setting, String role) {
        String name = ColumnChoices.chosen(setting);
        if (name == null) {
            throw new InputException("Select " + role + " in the dialog.");
        }
        return name;
    }
}
