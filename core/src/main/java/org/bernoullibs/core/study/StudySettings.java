package org.bernoullibs.core.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.run.RandomStreams;
import org.bernoullibs.core.simulate.Scenario;
import org.bernoullibs.core.table.InputException;

/**
 * A Monte Carlo study: the scenario is simulated and fitted at every pair of a sample size and a shape.
 *
 * @param shapes values that take the place of the scenario's first shape term (alpha or sigma)
 * @param replicates the number of samples in each cell of the grid
 */
public record StudySettings(
        Scenario scenario,
        List<Integer> sizes,
        List<Double> shapes,
        int replicates,
        long seed,
        Inference inference,
        boolean penalized,
        BoundaryFits boundaryFits) {
    public static final int MAX_SIZE = 10_000_000;
    public static final int MAX_CELLS = 1_000;
    public static final int MAX_REPLICATES = 10_000_000;

    /** The paper's study: 15 cells of 5,000 replicates. */
    public static final StudySettings DEFAULT = new StudySettings(
            Scenario.PAPER,
            List.of(100, 300, 500),
            List.of(0.1, 0.5, 1.0, 2.0, 4.0),
            5000,
            RandomStreams.DEFAULT_SEED,
            Inference.DEFAULT,
            false,
            BoundaryFits.ESTIMABLE);

    public StudySettings {
        sizes = List.copyOf(sizes);
        shapes = List.copyOf(shapes);
        checkAxis("sample sizes", sizes);
        checkAxis("shapes", shapes);
        if ((long) sizes.size() * shapes.size() > MAX_CELLS) {
            throw new InputException("A study can have at most " + MAX_CELLS + " cells, but this one has "
                    + sizes.size() + " sample sizes by " + shapes.size() + " shapes.");
        }
        int parameters = scenario.continuous().size()
                + scenario.logit().size()
                + scenario.shapes().size();
        for (int size : sizes) {
            if (size <= parameters || size > MAX_SIZE) {
                throw new InputException("A sample size must be larger than the number of parameters (" + parameters
                        + ") and at most " + MAX_SIZE + ", but one is " + size + ".");
            }
        }
        for (double shape : shapes) {
            withFirstShape(scenario, shape);
        }
        if (replicates < 1 || replicates > MAX_REPLICATES) {
            throw new InputException("The number of replicates must lie between 1 and " + MAX_REPLICATES + ", but is "
                    + replicates + ".");
        }
    }

    private static void checkAxis(String name, List<?> values) {
        if (values.isEmpty()) {
            throw new InputException("The study has no " + name + ". Give at least one.");
        }
        if (new HashSet<>(values).size() < values.size()) {
            throw new InputException("The " + name + " " + values + " repeat a value. Give each once.");
        }
    }

    static Scenario withFirstShape(Scenario scenario, double shape) {
        List<Double> all = new ArrayList<>(scenario.shapes());
        all.set(0, shape);
        return scenario.withShapes(all);
    }

    public StudySettings withScenario(Scenario other) {
        return new StudySettings(other, sizes, shapes, replicates, seed, inference, penalized, boundaryFits);
    }

    public StudySettings withSizes(List<Integer> others) {
        return new StudySettings(scenario, others, shapes, replicates, seed, inference, penalized, boundaryFits);
    }

    public StudySettings withShapes(List<Double> others) {
        return new StudySettings(scenario, sizes, others, replicates, seed, inference, penalized, boundaryFits);
    }

    public StudySettings withReplicates(int other) {
        return new StudySettings(scenario, sizes, shapes, other, seed, inference, penalized, boundaryFits);
    }

    public StudySettings withSeed(long other) {
        return new StudySettings(scenario, sizes, shapes, replicates, other, inference, penalized, boundaryFits);
    }

    public StudySettings withInference(Inference other) {
        return new StudySettings(scenario, sizes, shapes, replicates, seed, other, penalized, boundaryFits);
    }

    public StudySettings withPenalized(boolean other) {
        return new StudySettings(scenario, sizes, shapes, replicates, seed, inference, other, boundaryFits);
    }

    public StudySettings withBoundaryFits(BoundaryFits other) {
        return new StudySettings(scenario, sizes, shapes, replicates, seed, inference, penalized, other);
    }
}
