package org.bernoullibs.core.data;

import java.util.List;

/** A column of the table as a part of a linear predictor. */
public sealed interface Covariate {

    String column();

    /** The names of its coefficients. */
    List<String> terms();

    /** The number of its coefficients. */
    int width();

    /** A number, with one coefficient. */
    record Numeric(String column) implements Covariate {
        @Override
        public List<String> terms() {
            return List.of(column);
        }

        @Override
        public int width() {
            return 1;
        }
    }

    /** A category. The first level is the reference, and each further one has a coefficient. */
    record Categorical(String column, List<String> levels) implements Covariate {
        public Categorical {
            levels = List.copyOf(levels);
        }

        @Override
        public List<String> terms() {
            return levels.stream().skip(1).map(level -> column + "=" + level).toList();
        }

        @Override
        public int width() {
            return levels.size() - 1;
        }
    }
}
