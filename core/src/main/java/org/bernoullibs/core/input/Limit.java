package org.bernoullibs.core.input;

import java.util.Optional;
import org.bernoullibs.core.table.InputException;

/** Where a detection limit or an upper limit comes from, when a cell's own text does not state it. */
public sealed interface Limit {
    Limit NONE = new None();

    static Limit of(double value) {
        return new Constant(value);
    }

    static Limit column(String name) {
        return new FromColumn(name);
    }

    /** The column that holds the limit, if one does. */
    default Optional<String> columnName() {
        return this instanceof FromColumn from ? Optional.of(from.name()) : Optional.empty();
    }

    /** No limit is given. */
    record None() implements Limit {}

    /** One limit for all rows. */
    record Constant(double value) implements Limit {
        public Constant {
            if (!Double.isFinite(value)) {
                throw new InputException("A limit must be a finite number, but is " + value + ".");
            }
        }
    }

    /** Each row's limit stands in a column. */
    record FromColumn(String name) implements Limit {}
}
