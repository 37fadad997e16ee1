package org.bernoullibs.core.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bernoullibs.core.optimize.Ascent;
import org.bernoullibs.core.optimize.Newton;

/** Looks for the highest maximum of a problem from several starts. */
final class Search {
    private Search() {}

    static Summit run(Problem problem) {
        Starts starts = new Starts(problem);
        List<Ascent> all = new ArrayList<>();
        List<double[]> seeds = new ArrayList<>(starts.fromDetects());
        seeds.addAll(starts.fromDetects(1, 0.75));
        for (double[] seed : seeds) {
            all.add(problem.climb(problem.newton, seed, Newton.Watch.NONE));
            all.add(problem.climb(problem.newton, starts.withLogit(seed, 2, 1), Newton.Watch.NONE));
        }
        Ascent best =
                all.stream().max(Comparator.comparingDouble(Ascent::value)).orElseThrow();
        if (!best.isFinished()) {
            throw new FitException(problem.spec.label());
        }
        return new Summit(best, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }
}
