package org.knime.node.parameters.updates;

/** Declares what the plugin needs of EffectPredicate, for the compiler only. */
public interface EffectPredicate {
    default EffectPredicate or(EffectPredicate other) {
        throw new UnsupportedOperationException();
    }
}
