package org.bernoullibs.core.model;

import java.util.Locale;

/** The part of a model that a parameter belongs to. Parameters are always in this order. */
public enum Component {
    CONTINUOUS,
    LOGIT,
    SHAPE;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
