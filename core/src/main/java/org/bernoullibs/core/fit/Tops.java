package org.bernoullibs.core.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bernoullibs.core.likelihood.Coordinates;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.optimize.Ascent;
import org.bernoullibs.core.optimize.Newton.Step;
import org.bernoullibs.core.optimize.Point;
import org.bernoullibs.core.optimize.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The tops that a search has reached: which climbs they make pointless, and which of them to report.
 *
 * <p>The highest is reported, with one exception. Wherever the rows at one end of a numeric logit covariate happen to
 * be non-detects, a mixture gains a little by letting τ jump from 0 to 1 just there. Such a cliff exists by chance in
 * a large share of small samples, as a spike does in a mixture of normals, and estimates nothing. So it displaces
 * another top only by a lead that chance does not give, and is otherwise disclosed in a warning.
 */
final class Tops {
    /** The lead by which a cliff displaces a finite maximum: a likelihood ratio of 3,000. */
    private static final double CLIFF_OVER_FINITE = 8;
    /** The lead by which it displaces another boundary. */
    private static final double CLIFF_OVER_BOUNDARY = 2;
    /** A logit slope of this much, over half of a covariate's range, may be a cliff. */
    private static final double STEEP = 12;
    /** A lead that settles a question, on a subsample too. No rival of a mixture's top was seen beyond 7. */
    private static final double DECISIVE = 10;
    /** Without a point mass, each logit slope gives chance more room. Further starts gained under 1.2 more for each. */
    private static final double UNSEEN_PER_SLOPE = 2;
    /** Heights this close are one plateau. */
    private static final double LEVEL = 1e-7;
    /** Tops that are this far apart, in squared standard errors, are different answers. */
    private static final double APART = 4;

    private final Problem problem;
    private final List<Ascent> tops = new ArrayList<>();
    private final List<double[]> doubtfulStarts = new ArrayList<>();
    private @Nullable Ascent best;
    private @Nullable Ascent cliff;
    private @Nullable Ascent withoutPointMass;

    Tops(Problem problem) {
        this.problem = problem;
    }

    private static double height(@Nullable Ascent ascent) {
        return ascent == null ? Double.NEGATIVE_INFINITY : ascent.value();
    }

    void add(Ascent ascent) {
        if (ascent.end() == Ascent.End.STOPPED || !ascent.point().isFinite()) {
            return;
        }
        if (ascent.value() > height(best) + LEVEL && isCliff(ascent)) {
            cliff = ascent.value() > height(cliff) ? ascent : cliff;
            return;
        }
        tops.add(ascent);
        // An unfinished climb means failure only where it is clearly the highest.
        if (ascent.value() > height(best) + (ascent.isFinished() ? LEVEL : 1e-3)
                || (best != null && !best.isFinished() && ascent.value() > best.value() - 1e-3)) {
            best = ascent;
        }
    }

    /** Keeps a start for profiles to try again, should the point mass stay in doubt. */
    void keepForProfiles(double[] start) {
        doubtfulStarts.add(start);
    }

    /** Among equals this fit is preferred: it is the plainest form of "no point mass". */
    void addWithoutPointMass(Ascent ascent) {
        if (ascent.value() <= height(withoutPointMass) + LEVEL) {
            return;
        }
        withoutPointMass = ascent;
        if (!problem.spec.isPenalized() && ascent.isFinished() && ascent.value() > height(best) - LEVEL) {
            best = ascent;
        }
    }

    private boolean isCliff(Ascent ascent) {
        return isSteep(ascent.theta())
                && ascent.isFinished()
                && Identification.of(problem, ascent).runsAwayIn(problem.coordinates::isGradedLogit);
    }

    private boolean isSteep(double[] theta) {
        Coordinates coordinates = problem.coordinates;
        for (int j = coordinates.firstLogit(); j < coordinates.firstShape(); j++) {
            if (Math.abs(theta[j]) > STEEP && coordinates.isGradedLogit(j)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a climb is bound for a top that is known, or for one that cannot matter. */
    boolean isPointless(Point point, Step step) {
        double gain = step.gain() / problem.inflation;
        if (!step.full() || gain > 3) {
            return false;
        }
        double[] target = Vectors.plus(point.theta(), 1, step.move());
        for (Ascent top : tops) {
            if (leadsTo(top, point, step, target)) {
                return true;
            }
        }
        double behind = (height(best) - point.value()) / problem.inflation;
        if (gain < 0.05 && behind > (problem.inflation > 1 ? DECISIVE : Cautions.CLOSE + 0.2)) {
            return true;
        }
        // On the way to infinity the steps stay long, and twice the expected gain is all that remains.
        return gain < 1e-3 && step.length() > 0.7 && behind > 1.7 * gain;
    }

    /** The same for a climb in which everyone is a responder. */
    boolean isPointlessWithoutPointMass(Point point, Step step) {
        double gain = step.gain() / problem.inflation;
        double behind = (height(best) - point.value()) / problem.inflation;
        return step.full()
                && (behind > DECISIVE + 5 * gain
                        || (withoutPointMass != null
                                && leadsTo(
                                        withoutPointMass, point, step, Vectors.plus(point.theta(), 1, step.move()))));
    }

    private boolean leadsTo(Ascent top, Point point, Step step, double[] target) {
        double[] offset = Vectors.plus(target, -1, top.theta());
        return top.isFinished()
                && point.value() + 0.8 * step.gain() < top.value()
                && Vectors.form(problem.geometry.metric(), offset) < 0.1
                && Vectors.form(top.point().information(), offset) < 0.5 * problem.inflation;
    }

    boolean isPointMassInDoubt() {
        return height(best) - height(withoutPointMass) < DECISIVE * problem.inflation;
    }

    /** Whether a top that has not been found yet could lie this far above the fit without a point mass. */
    boolean mayLeadBy(double lead) {
        int slopes = problem.coordinates.firstShape() - problem.coordinates.firstLogit() - 1;
        double found = Math.max(0, Math.max(height(best), height(cliff)) - height(withoutPointMass));
        double unseen = (DECISIVE + UNSEEN_PER_SLOPE * slopes) * problem.inflation;
        return best == null || !best.isFinished() || !(found + unseen < lead);
    }

    /** Whether the fit without a point mass is so near the best that another of its hills could be higher. */
    boolean isPointMassNeedless() {
        return height(best) - height(withoutPointMass) < 0.5 * problem.inflation;
    }

    boolean isBestOnPlateau() {
        return best != null && best.isFinished() && Identification.ifPlainlyRegular(problem, best) == null;
    }

    @Nullable
    Ascent withoutPointMass() {
        return withoutPointMass;
    }

    /** The distinct tops that could be the highest on the whole table, the highest first. */
    List<Ascent> contenders(int most) {
        List<Ascent> ranked = new ArrayList<>(tops);
        if (cliff != null) {
            ranked.add(cliff);
        }
        ranked.sort(Comparator.comparingDouble(Ascent::value).reversed());
        List<Ascent> chosen = new ArrayList<>();
        for (Ascent top : ranked) {
            if (chosen.size() < most
                    && top.value() > ranked.get(0).value() - DECISIVE * problem.inflation
                    && chosen.stream().allMatch(other -> distance(other, top) > 0.01 * problem.inflation)) {
                chosen.add(top);
            }
        }
        return chosen;
    }

    private static double distance(Ascent from, Ascent to) {
        return Vectors.form(from.point().information(), Vectors.plus(to.theta(), -1, from.theta()));
    }

    /** The top to report, with what came close. */
    Summit summit() {
        Ascent chosen = best;
        if (cliff != null && (chosen == null || !chosen.isFinished() || displaces(cliff, chosen))) {
            chosen = height(chosen) > cliff.value() + 1e-3 ? chosen : cliff;
        }
        if (chosen == null || !chosen.isFinished()) {
            throw new FitException(problem.spec.label());
        }
        double rival = Double.NEGATIVE_INFINITY;
        for (Ascent top : tops) {
            if (top.value() > rival
                    && distance(chosen, top) > APART
                    && Identification.ifPlainlyRegular(problem, top) != null) {
                rival = top.value();
            }
        }
        Summit.Hill tobit = new Summit.Hill(
                (withoutPointMass == null ? chosen : withoutPointMass).theta(), height(withoutPointMass));
        return new Summit(chosen, rival, tobit, height(cliff), hills(chosen));
    }

    private List<Summit.Hill> hills(Ascent chosen) {
        List<Summit.Hill> hills = new ArrayList<>();
        for (Ascent top : tops) {
            if (top.value() > chosen.value() - DECISIVE && distance(chosen, top) > 0.01) {
                hills.add(new Summit.Hill(top.theta(), top.value()));
            }
        }
        if (withoutPointMass != null && isPointMassInDoubt()) {
            if (!problem.spec.isPenalized()) {
                hills.add(new Summit.Hill(withoutPointMass.theta(), withoutPointMass.value()));
            }
            doubtfulStarts.forEach(start -> hills.add(new Summit.Hill(start, Double.NEGATIVE_INFINITY)));
        }
        return hills;
    }

    private boolean displaces(Ascent steep, Ascent other) {
        double lead = steep.value() - other.value();
        return lead > CLIFF_OVER_FINITE
                || (lead > CLIFF_OVER_BOUNDARY
                        && Identification.of(problem, other).status() == Status.BOUNDARY);
    }
}
