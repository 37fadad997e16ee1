package org.bernoullibs.core.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.CovariateValues;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.DesignMatrix;
import org.bernoullibs.core.model.Coefficient;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.text.Wording;

/** Tells the user what happened where a fit has no finite maximum, and what to do. */
final class BoundaryStory {
    /** Log odds beyond which a row is a responder, or is none, for certain. */
    private static final double CERTAIN = 13;

    private static final int LISTED = 6;

    private final Dataset dataset;
    private final ModelSpec spec;
    private final List<Coefficient> coefficients;
    private final Monitor monitor;
    private final List<String> sentences = new ArrayList<>();

    private BoundaryStory(Dataset dataset, ModelSpec spec, List<Coefficient> coefficients, Monitor monitor) {
        this.monitor = monitor;
        this.dataset = dataset;
        this.spec = spec;
        this.coefficients = coefficients;
    }

    /** The shapes are in standardized parameters, where the sign tells which way one has gone. */
    static List<String> of(
            Dataset dataset, ModelSpec spec, List<Coefficient> coefficients, double[] logShapes, Monitor monitor) {
        BoundaryStory story = new BoundaryStory(dataset, spec, coefficients, monitor);
        if (!story.runaways(Component.LOGIT).isEmpty()) {
            story.tellLogit();
        }
        boolean shapeRuns = !story.runaways(Component.SHAPE).isEmpty();
        if (!story.runaways(Component.CONTINUOUS).isEmpty()) {
            story.tellContinuous(shapeRuns);
        }
        if (shapeRuns) {
            story.tellShape(logShapes);
        }
        return story.sentences;
    }

    private List<Coefficient> part(Component component) {
        return coefficients.stream().filter(c -> c.component() == component).toList();
    }

    private List<String> runaways(Component component) {
        return part(component).stream()
                .filter(c -> c.state() == Coefficient.State.RUNAWAY)
                .map(Coefficient::term)
                .toList();
    }

    private String withoutErrors(Component component) {
        List<String> terms = runaways(component).stream().map(Wording::quoted).toList();
        return " There is no standard error for " + Wording.list(terms, LISTED) + " of the " + component.id()
                + " component.";
    }

    private void tellLogit() {
        double[] logit =
                part(Component.LOGIT).stream().mapToDouble(Coefficient::value).toArray();
        IntPredicate responds = row -> dataset.logit().times(logit, row) > CERTAIN;
        IntPredicate fails = row -> dataset.logit().times(logit, row) < -CERTAIN;
        long responding = count(responds);
        if (responding == dataset.size()) {
            String why = dataset.observations().count(Censoring.BELOW) == 0
                    ? "there are no non-detects"
                    : "the responders' own distribution explains every non-detect";
            sentences.add(
                    "No point mass was found: " + why + ", so the probability of being a responder runs to 1."
                            + " Use the tobit model, which gives the same fit. The logit coefficients have no standard errors.");
            return;
        }
        List<String> findings = new ArrayList<>();
        addGroups(findings, groups(dataset.logit(), responds), "runs to 1");
        addGroups(findings, groups(dataset.logit(), fails), "runs to 0");
        long failing = count(fails);
        if (responding + failing == 0) {
            sentences.add("The data do not fix the probability of being a responder apart from the responders' level."
                    + withoutErrors(Component.LOGIT) + " Use fewer covariates, or try another family or structure.");
            return;
        }
        if (findings.isEmpty()) {
            findings.add("runs to 1 in " + Wording.count(responding, "row") + " and to 0 in "
                    + Wording.count(failing, "row"));
        }
        sentences.add("The logit component is separated: the probability of being a responder "
                + String.join(", and ", findings) + "." + withoutErrors(Component.LOGIT)
                + " Switch on the weak penalty for finite estimates, merge levels, or use fewer logit covariates.");
    }

    private static void addGroups(List<String> findings, List<String> groups, String what) {
        if (!groups.isEmpty()) {
            findings.add(what + " for " + Wording.list(groups, LISTED));
        }
    }

    private void tellContinuous(boolean shapeRuns) {
        List<String> empty =
                groups(dataset.continuous(), row -> dataset.observations().kind(row) == Censoring.BELOW);
        List<String> beyond =
                groups(dataset.continuous(), row -> dataset.observations().kind(row) == Censoring.ABOVE);
        String what;
        if (!empty.isEmpty()) {
            what = "There are no detects for " + Wording.list(empty, LISTED)
                    + ", so the responders' level there cannot be estimated.";
        } else if (!beyond.isEmpty()) {
            what = "All values for " + Wording.list(beyond, LISTED)
                    + " exceed the upper limit, so the responders' level there cannot be estimated.";
        } else if (shapeRuns) {
            return;
        } else {
            what = "The data do not fix the responders' level: the likelihood does not fall as it runs away.";
        }
        sentences.add(what + withoutErrors(Component.CONTINUOUS)
                + " Merge levels, use fewer continuous covariates, or try another structure.");
    }

    private void tellShape(double[] logShapes) {
        List<Coefficient> shapes = part(Component.SHAPE);
        List<String> moves = new ArrayList<>();
        for (int k = 0; k < shapes.size(); k++) {
            if (shapes.get(k).state() == Coefficient.State.RUNAWAY) {
                String where = logShapes[k] < -2 ? " runs to 0" : logShapes[k] > 2 ? " runs to infinity" : " shifts";
                moves.add(shapes.get(k).term() + where);
            }
        }
        sentences.add("The shape runs away: the " + spec.family().label() + " likelihood does not fall as "
                + String.join(" and ", moves) + ", so the data ask for a distribution at the edge of this family."
                + (runaways(Component.CONTINUOUS).isEmpty() ? "" : withoutErrors(Component.CONTINUOUS))
                + " Try another family or structure, and check that there are enough distinct detects.");
    }

    private long count(IntPredicate holds) {
        monitor.checkCancelled();
        long count = 0;
        for (int row = 0; row < dataset.size(); row++) {
            count += holds.test(row) ? 1 : 0;
        }
        return count;
    }

    /** The levels, and the values of two-valued numbers, in all of whose rows something holds. */
    private List<String> groups(DesignMatrix matrix, IntPredicate holds) {
        List<String> groups = new ArrayList<>();
        for (CovariateValues column : matrix.columns()) {
            monitor.checkCancelled();
            Grouping grouping = Grouping.of(column);
            boolean[] broken = new boolean[grouping.names().size()];
            for (int row = 0; row < dataset.size() && broken.length > 1; row++) {
                int group = grouping.groupOfRow().applyAsInt(row);
                broken[group] = broken[group] || !holds.test(row);
            }
            for (int group = 0; group < broken.length && broken.length > 1; group++) {
                if (!broken[group]) {
                    groups.add(Wording.quoted(
                            column.covariate().column() + "=" + grouping.names().get(group)));
                }
            }
        }
        return groups;
    }
}
