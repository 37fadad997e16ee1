package org.knime.node.parameters.widget.number;

/** Declares what the plugin needs of NumberInputWidgetValidation, for the compiler only. */
public interface NumberInputWidgetValidation {
    default boolean isExclusive() {
        throw new UnsupportedOperationException();
    }

    /** Declares MinValidation. */
    abstract class MinValidation implements NumberInputWidgetValidation {
        public MinValidation() {
            throw new UnsupportedOperationException();
        }

        /** Declares IsNonNegativeValidation. */
        public static final class IsNonNegativeValidation extends MinValidation {
            IsNonNegativeValidation() {}
        }

        /** Declares IsPositiveIntegerValidation. */
        public static final class IsPositiveIntegerValidation extends MinValidation {
            IsPositiveIntegerValidation() {}
        }

        /** Declares IsPositiveDoubleValidation. */
        public static final class IsPositiveDoubleValidation extends MinValidation {
            IsPositiveDoubleValidation() {}
        }
    }

    /** Declares MaxValidation. */
    abstract class MaxValidation implements NumberInputWidgetValidation {
        public MaxValidation() {
            throw new UnsupportedOperationException();
        }

        protected abstract double getMax();
    }
}
