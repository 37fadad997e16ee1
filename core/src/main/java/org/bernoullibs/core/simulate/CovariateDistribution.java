package org.bernoullibs.core.simulate;

import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.bernoullibs.core.family.Normal;
import org.bernoullibs.core.run.RandomStreams;

/** How a scenario's covariates are drawn, each independently of the others. */
public enum CovariateDistribution {
    /** Uniform between 0 and 1, as in the paper. */
    UNIFORM,
    /** Standard normal. */
    NORMAL,
    /** 0 or 1 with equal probability, as the arm of a trial. */
    BINARY;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    double draw(UniformRandomProvider random) {
        double u = RandomStreams.openUnit(random);
        return switch (this) {
            case UNIFORM -> u;
            case NORMAL -> Normal.quantile(u);
            case BINARY -> u < 0.5 ? 0 : 1;
        };
    }
}
