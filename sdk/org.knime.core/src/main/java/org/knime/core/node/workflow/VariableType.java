package org.knime.core.node.workflow;

/** Declares what the plugin needs of VariableType, for the compiler only. */
public abstract class VariableType<T> {
    VariableType() {}

    /** Declares BooleanType. */
    public static final class BooleanType extends VariableType<Boolean> {
        public static final BooleanType INSTANCE = null;

        BooleanType() {}
    }

    /** Declares LongType. */
    public static final class LongType extends VariableType<Long> {
        public static final LongType INSTANCE = null;

        LongType() {}
    }
}
