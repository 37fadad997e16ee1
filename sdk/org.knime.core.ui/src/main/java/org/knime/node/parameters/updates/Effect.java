package org.knime.node.parameters.updates;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Declares what the plugin needs of Effect, for the compiler only. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Effect {
    Class<? extends EffectPredicateProvider> predicate();

    EffectType type();

    /** Declares EffectType. */
    enum EffectType {
        SHOW,
        HIDE
    }
}
