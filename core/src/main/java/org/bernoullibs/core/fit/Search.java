package org.bernoullibs.core.fit;

import java.util.List;
import org.bernoullibs.core.optimize.Ascent;
import org.bernoullibs.core.optimize.Newton;
import org.bernoullibs.core.structure.Structure;

/**
 * Looks for the highest maximum from several deterministic starts. A large table's starts are tried on a subsample,
 * and only the few tops that could be the highest are climbed again on all rows.
 */
final class Search {
    /** A subsample has at least this many rows, and is worth drawing from four times as many. */
    private static final int SCREENING_ROWS = 2500;

    private static final int SCREENING_ROWS_PER_PARAMETER = 30;
    private static final int MOST_FINALISTS = 3;

    private final Problem problem;
    private final Tops tops;
    private final int[] withoutLogit;
    private final double wantedLead;

    private Search(Problem problem, double wantedLead) {
        this.problem = problem;
        this.wantedLead = wantedLead;
        tops = new Tops(problem);
        withoutLogit = problem.geometry.free(problem.coordinates.firstLogit(), problem.coordinates.firstShape(), false);
    }

    static Summit run(Problem problem) {
        return run(problem, 0);
    }

    /** For a caller that asks only whether a mixture leads its tobit model by this much. Far below, a near top will do. */
    static Summit run(Problem problem, double wantedLead) {
        Search search = new Search(problem, wantedLead);
        int rows = problem.data.size();
        int screeningRows = Math.max(
                Math.max(SCREENING_ROWS, rows / 200), SCREENING_ROWS_PER_PARAMETER * problem.coordinates.size());
        problem.monitor.progress(0.05, "Trying starting values");
        if (rows < 4 * screeningRows) {
            search.explore();
        } else {
            Search screening = new Search(problem.subsample(screeningRows), wantedLead);
            screening.explore();
            problem.monitor.progress(0.25, "Maximizing the likelihood");
            search.confirm(screening.tops);
        }
        search.leavePlateau();
        problem.monitor.progress(0.95, "Computing standard errors");
        return search.tops.summit();
    }

    private boolean isMixture() {
        Structure structure = problem.spec.structure();
        return structure.hasLogit() && structure.hidesResponders();
    }

    private void explore() {
        Starts starts = new Starts(problem);
        if (!isMixture()) {
            starts.forResponders().forEach(this::climb);
            return;
        }
        List<double[]> usual = starts.fromDetects();
        climb(usual.get(0));
        List<double[]> tobit = starts.forResponders();
        climbWithoutPointMass(starts.withoutPointMass(tobit.get(0)));
        if (!tops.mayLeadBy(wantedLead)) {
            return;
        }
        Ascent everyone = tops.withoutPointMass();
        boolean inDoubt = everyone != null && tops.isPointMassInDoubt();
        double[] hidden = everyone != null && inDoubt ? everyone.theta() : usual.get(0);
        double[] few = starts.withFewNonResponders(hidden);
        climb(few);
        tops.keepForProfiles(usual.get(0));
        tops.keepForProfiles(few);
        usual.subList(1, usual.size()).forEach(this::climb);
        if (inDoubt && tops.isPointMassInDoubt()) {
            // The data hardly tell non-responders from hidden responders, and the likelihood has many small hills.
            starts.withNonRespondersAtEdges(hidden).forEach(this::climb);
        }
        if (tops.isPointMassNeedless()) {
            tobit.subList(1, tobit.size()).forEach(start -> climbWithoutPointMass(starts.withoutPointMass(start)));
        }
    }

    private void confirm(Tops screened) {
        for (Ascent finalist : screened.contenders(MOST_FINALISTS)) {
            climb(finalist.theta());
        }
        Ascent tobit = screened.withoutPointMass();
        if (tobit != null && screened.isPointMassInDoubt()) {
            climbWithoutPointMass(tobit.theta());
        }
    }

    /**
     * Where τ is 0 or 1 the likelihood is flat, so a climb that overshot to there cannot feel a maximum behind it. The
     * penalty pulls such rows back to where it can.
     */
    private void leavePlateau() {
        if (isMixture() && !problem.spec.isPenalized() && tops.mayLeadBy(wantedLead) && tops.isBestOnPlateau()) {
            Newton penalized = problem.newton.on(problem.penalized());
            Ascent pulled = problem.climb(
                    penalized, tops.summit().best().theta(), (point, step) -> step.full() && step.gain() < 1e-3);
            climb(pulled.theta());
        }
    }

    private void climb(double[] start) {
        tops.add(problem.climb(problem.newton, start, tops::isPointless));
    }

    private void climbWithoutPointMass(double[] start) {
        Newton tobit = problem.newton.on(problem.likelihood).moving(withoutLogit);
        tops.addWithoutPointMass(problem.climb(tobit, start, tops::isPointlessWithoutPointMass));
    }
}
