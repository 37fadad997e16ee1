package org.knime.node.parameters.updates.util;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;

/** Declares what the plugin needs of BooleanReference, for the compiler only. */
public interface BooleanReference extends EffectPredicateProvider, ParameterReference<Boolean> {
    default EffectPredicate init(PredicateInitializer fields) {
        throw new UnsupportedOperationException();
    }
}
