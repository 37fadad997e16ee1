package org.bernoullibs.knime.settings;

import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;

/** The dialog's upper bound for a confidence level or another probability. */
public final class Level extends MaxValidation {

    @Override
    protected double getMax() {
        return 1;
    }

    @Override
    public boolean isExclusive() {
        return true;
    }
}
