package org.bernoullibs.core.family;

import java.util.List;
import org.bernoullibs.core.table.InputException;

/** Every family, by name. */
public final class Families {
    public static final double DEFAULT_DF = 4;
    public static final Family BS = new BirnbaumSaunders();
    public static final Family LOGNORMAL = new Gaussian(true);
    public static final Family LOG_POWER_NORMAL = new LogPowerNormal();
    public static final Family WEIBULL = new Weibull();
    public static final Family LOGLOGISTIC = new LogLogistic();
    public static final Family NORMAL = new Gaussian(false);

    private static final double SMALLEST_DF = 0.1;
    private static final double LARGEST_DF = 1e6;

    private Families() {}

    public static Family t(double df) {
        if (!(df >= SMALLEST_DF && df <= LARGEST_DF)) {
            throw new InputException("The t family's degrees of freedom must lie between 0.1 and 1,000,000, but are "
                    + df + ". The usual choice is 4.");
        }
        return new StudentT(df);
    }

    /** All families, with these degrees of freedom for the t. */
    public static List<Family> all(double df) {
        return List.of(BS, LOGNORMAL, LOG_POWER_NORMAL, WEIBULL, LOGLOGISTIC, NORMAL, t(df));
    }

    public static List<String> ids() {
        return all(DEFAULT_DF).stream().map(Family::id).toList();
    }

    /** The family with this name. Only the t looks at the degrees of freedom. */
    public static Family of(String id, double df) {
        for (Family family : all(DEFAULT_DF)) {
            if (family.id().equals(id)) {
                return family.degreesOfFreedom().isPresent() ? t(df) : family;
            }
        }
        throw new InputException("There is no family \"" + id + "\". Choose one of " + String.join(", ", ids()) + ".");
    }
}
