package org.bernoullibs.core.fit;

import java.util.Arrays;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.likelihood.Coordinates;
import org.bernoullibs.core.likelihood.WorkingData;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.optimize.Ascent;
import org.bernoullibs.core.optimize.Newton;
import org.bernoullibs.core.run.Monitor;
import org.jspecify.annotations.Nullable;

/** Fits one model again and again to simulated responses on the same covariates. Safe across threads. */
public final class Refitter {
    private final ModelSpec spec;
    private final WorkingData data;
    private final Geometry geometry;
    private final double @Nullable [] warmStart;

    private Refitter(Problem problem, double @Nullable [] warmStart) {
        this.spec = problem.spec;
        this.data = problem.data;
        this.geometry = problem.geometry;
        this.warmStart = warmStart;
    }

    /** Searches each time as a user's fit does. */
    public static Refitter of(Dataset dataset, ModelSpec spec, Monitor monitor) {
        return new Refitter(Problem.of(dataset, spec, monitor), null);
    }

    /** Climbs from the estimate that the responses are simulated from, and searches only where that ends in doubt. */
    public static Refitter of(Dataset dataset, Estimate estimate, Monitor monitor) {
        Problem problem = Problem.of(dataset, estimate.spec(), monitor);
        boolean finite = estimate.statistics().status() == Status.CONVERGED;
        return new Refitter(problem, finite ? problem.coordinates.fromUser(estimate.values()) : null);
    }

    public Refit refit(Observations simulated, Monitor monitor) {
        return refit(simulated, 0, monitor);
    }

    /**
     * Refits a mixture to learn whether its log-likelihood leads the tobit model's by this much. Where it falls far
     * short, the search leaves out the many starts that could gain only a little, and may end below the maximum.
     */
    public Refit refit(Observations simulated, double wantedLead, Monitor monitor) {
        Problem problem = Problem.of(data.with(simulated, monitor), spec, geometry, monitor);
        if (warmStart != null) {
            Ascent top = problem.climb(problem.newton, warmStart, Newton.Watch.NONE);
            if (Identification.ifPlainlyRegular(problem, top) != null) {
                return result(problem, top, Status.CONVERGED);
            }
        }
        Ascent best = Search.run(problem, wantedLead).best();
        return result(problem, best, Identification.of(problem, best).status());
    }

    private static Refit result(Problem problem, Ascent top, Status status) {
        Coordinates coordinates = problem.coordinates;
        double[] values = coordinates.toUser(top.theta());
        return new Refit(
                status,
                problem.workingLogLik(top) + problem.data.logJacobian(),
                Arrays.copyOf(values, coordinates.firstLogit()),
                Arrays.copyOfRange(values, coordinates.firstLogit(), coordinates.firstShape()),
                Arrays.copyOfRange(values, coordinates.firstShape(), values.length));
    }
}
