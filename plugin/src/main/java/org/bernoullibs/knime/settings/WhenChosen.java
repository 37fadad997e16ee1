package org.bernoullibs.knime.settings;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;

/** The condition that a switch in the dialog stands at one choice. */
public abstract class WhenChosen<E extends Enum<E>> implements EffectPredicateProvider {

    private final Class<? extends ParameterReference<E>> field;
    private final E choice;

    protected WhenChosen(Class<? extends ParameterReference<E>> field, E choice) {
        this.field = field;
        this.choice = choice;
    }

    @Override
    @SuppressWarnings("unchecked") // KNIME only reads the generic array
    public final EffectPredicate init(PredicateInitializer fields) {
        return fields.getEnum(field).isOneOf(choice);
    }
}
