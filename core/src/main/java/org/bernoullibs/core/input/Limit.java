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
    Optional<String> columnName();

    /** No limit is given. */
    record None() implements Limit {
        @Override
        public Optional<String> columnName() {
            return Optional.empty();
        }
    }

    /** One limit for all rows. */
    record Constant(double value) implements Limit {
        public Constant {
            if (!Double.isFinite(value)) {
                throw new InputException("A limit must be a finite number, but is " + value + ".");
            }
        }

        @Override
        public Optional<String> columnName() {
            return Optional.empty();
        }
    }

    /** Each row's limit stands in a column. */
    record FromColumn(String name) implements Limit {
        @Override
        public Optional<String> columnName() {
            return Optional.of(name);
        }
    }
}
