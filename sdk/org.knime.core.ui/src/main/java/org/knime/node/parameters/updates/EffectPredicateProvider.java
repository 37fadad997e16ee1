package org.knime.node.parameters.updates;

import java.util.function.Predicate;
import org.knime.node.parameters.NodeParametersInput;

/** Declares what the plugin needs of EffectPredicateProvider, for the compiler only. */
public interface EffectPredicateProvider {
    EffectPredicate init(PredicateInitializer fields);

    /** Declares PredicateInitializer. */
    interface PredicateInitializer {
        StringReference getString(Class<? extends ParameterReference<String>> field);

        <E extends Enum<E>> EnumReference<E> getEnum(Class<? extends ParameterReference<E>> field);

        EffectPredicate getConstant(Predicate<NodeParametersInput> test);

        boolean isMissing(Class<? extends ParameterReference<?>> field);

        default EffectPredicate never() {
            throw new UnsupportedOperationException();
        }

        /** Declares StringReference. */
        interface StringReference {
            EffectPredicate isEqualTo(String value);
        }

        /** Declares EnumReference. */
        interface EnumReference<E extends Enum<E>> {
            @SuppressWarnings("unchecked")
            EffectPredicate isOneOf(E... values);
        }
    }
}
