package org.bernoullibs.core.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.bernoullibs.core.data.Covariate;
import org.bernoullibs.core.data.DataReport;
import org.bernoullibs.core.data.Design;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.model.Coefficient;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.FitStatistics;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.structure.Structure;
import org.bernoullibs.core.structure.Structures;

/** Models with chosen parameters, for tests that should not depend on a search. */
public final class Models {
    private Models() {}

    public static List<ModelSpec> specs() {
        return Structures.all().stream()
                .flatMap(structure -> Families.all(4).stream().map(family -> new ModelSpec(structure, family, false)))
                .toList();
    }

    /** μ = 0.3 + 0.8 dose, η = 0.4 + 1 at site b, a first shape of 0.6 and a second of 1.7. */
    public static double[] parameters(ModelSpec spec) {
        List<Double> values =
                new ArrayList<>(spec.structure().hasLogit() ? List.of(0.3, 0.8, 0.4, 1.0) : List.of(0.3, 0.8));
        values.addAll(List.of(0.6, 1.7).subList(0, spec.family().shapeNames().size()));
        return values.stream().mapToDouble(value -> value).toArray();
    }

    public static FittedModel of(Structure structure, Family family) {
        ModelSpec spec = new ModelSpec(structure, family, false);
        return of(spec, parameters(spec));
    }

    /** Every standard error is 0.1, and the correlation of two parameters halves, with a change of sign, each step apart. */
    public static FittedModel of(ModelSpec spec, double... parameters) {
        boolean hasLogit = spec.structure().hasLogit();
        Design continuous = new Design(List.of(new Covariate.Numeric("dose")));
        Design logit = new Design(hasLogit ? List.of(new Covariate.Categorical("site", List.of("a", "b"))) : List.of());
        List<Coefficient> rows = new ArrayList<>();
        add(rows, Component.CONTINUOUS, continuous.terms(), parameters);
        add(rows, Component.LOGIT, hasLogit ? logit.terms() : List.of(), parameters);
        add(rows, Component.SHAPE, spec.family().shapeNames(), parameters);
        double[][] covariance = new double[rows.size()][rows.size()];
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < rows.size(); j++) {
                covariance[i][j] = 0.01 * Math.pow(-0.5, Math.abs(i - j));
            }
        }
        FitStatistics statistics = new FitStatistics(
                Status.CONVERGED, -150, spec.family().logScale() ? -120 : Double.NaN, rows.size(), 100, 7);
        return new FittedModel(
                Tables.settings(List.of("dose"), hasLogit ? List.of("site") : List.of()),
                new DataReport(100, 0, 70, 30, 0, 0, List.of(Tables.LIMIT), 1, false, -42),
                new Estimate(
                        spec, continuous, logit, rows, covariance, List.of(), Inference.DEFAULT, statistics, List.of()),
                List.of());
    }

    public static FittedModel withData(FittedModel model, UnaryOperator<DataSettings> change, Double... limits) {
        return new FittedModel(
                change.apply(model.settings()),
                new DataReport(100, 0, 70, 30, 0, 0, List.of(limits), limits.length, false, -42),
                model.estimate(),
                model.warnings());
    }

    private static void add(List<Coefficient> rows, Component component, List<String> terms, double[] parameters) {
        for (String term : terms) {
            double value = parameters[rows.size()];
            rows.add(new Coefficient(
                    component, term, Coefficient.State.ESTIMATED, value, 0.1, value - 0.196, value + 0.196));
        }
    }
}
