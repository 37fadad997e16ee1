package org.bernoullibs.core.residual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.input.CovariateSettings;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.learn.LearnSettings;
import org.bernoullibs.core.learn.Learner;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.simulate.Samples;
import org.bernoullibs.core.simulate.Scenario;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ResultTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InfluenceTest {
    private static final Scenario SCENARIO = Samples.scenario(Structures.MIXTURE, Families.BS);
    private static final ResultTable TABLE = Samples.simulate(SCENARIO, 2000, 1);
    private static final FittedModel MODEL = Samples.fit(TABLE, Samples.SETTINGS, SCENARIO);

    private static RowDiagnostics rows(FittedModel model, ResultTable table) {
        return Residuals.compute(model, Samples.input(table), ResidualSettings.DEFAULT.withEnvelope(false), Samples.ONE)
                .rows();
    }

    @Test
    void cookDistancesApproximateThoseOfReallyLeavingARowOut() {
        RowDiagnostics rows = rows(MODEL, TABLE);
        RealMatrix covariance = MatrixUtils.createRealMatrix(MODEL.estimate().covariance());
        for (int row = 0; row < 5; row++) {
            List<List<Object>> others = new ArrayList<>(TABLE.rows());
            others.remove(row);
            Estimate without = Samples.fit(new ResultTable(TABLE.columns(), others), Samples.SETTINGS, SCENARIO)
                    .estimate();
            RealVector shift = parameters(without).subtract(parameters(MODEL.estimate()));
            double tolerance = 0.03 * rows.of(Diagnostic.COOK_DISTANCE)[row];
            assertEquals(distance(shift, covariance, 0, 4), rows.of(Diagnostic.COOK_DISTANCE)[row], tolerance);
            assertEquals(distance(shift, covariance, 0, 1), rows.of(Diagnostic.COOK_CONTINUOUS)[row], tolerance);
            assertEquals(distance(shift, covariance, 2, 3), rows.of(Diagnostic.COOK_LOGIT)[row], tolerance);
            assertEquals(distance(shift, covariance, 4, 4), rows.of(Diagnostic.COOK_SHAPE)[row], tolerance);
        }
    }

    private static RealVector parameters(Estimate estimate) {
        return MatrixUtils.createRealVector(estimate.values(Component.CONTINUOUS))
                .append(MatrixUtils.createRealVector(estimate.values(Component.LOGIT)))
                .append(MatrixUtils.createRealVector(estimate.values(Component.SHAPE)));
    }

    private static double distance(RealVector shift, RealMatrix covariance, int first, int last) {
        RealVector part = shift.getSubVector(first, last - first + 1);
        return part.dotProduct(MatrixUtils.inverse(covariance.getSubMatrix(first, last, first, last))
                .operate(part));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 9, 170})
    void localInfluenceIsTheLeadingEigenvectorOfTheCurvature(int width) {
        Random random = new Random(width);
        RealMatrix scores = gaussian(random, 200, width);
        RealMatrix root = gaussian(random, width, width + 300);
        RealMatrix covariance = root.multiply(root.transpose());
        RealMatrix curvature = scores.multiply(covariance).multiply(scores.transpose());
        RealVector expected = new EigenDecomposition(curvature.add(curvature.transpose())).getEigenvector(0);
        double[] found = scores.operate(GreatestCurvature.direction(
                covariance.getData(), scores.transpose().multiply(scores).getData(), Samples.ONE));
        for (int i = 0; i < found.length; i++) {
            assertEquals(Math.abs(expected.getEntry(i)), Math.abs(found[i]), 1e-9);
        }
    }

    private static RealMatrix gaussian(Random random, int rows, int columns) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(rows, columns);
        for (int k = 0; k < rows * columns; k++) {
            matrix.setEntry(k / columns, k % columns, random.nextGaussian());
        }
        return matrix;
    }

    private static void assertSameDiagnostics(RowDiagnostics actual) {
        RowDiagnostics expected = rows(MODEL, TABLE);
        for (Diagnostic diagnostic : Diagnostic.values()) {
            for (int row = 0; row < 200; row++) {
                assertEquals(expected.of(diagnostic)[row], actual.of(diagnostic)[row], 1e-6, diagnostic.key());
            }
        }
    }

    @Test
    void unitsAndAliasedColumnsChangeNothing() {
        List<Column> columns = new ArrayList<>(TABLE.columns());
        columns.add(Column.number("twin"));
        ResultTable table = Samples.change(TABLE, columns, row -> {
            row.add(row.get(0));
            row.set(0, 1.7e9 + 3e7 * (Double) row.get(0));
        });
        List<String> both = List.of("x", "twin");
        DataSettings settings = Samples.SETTINGS.withCovariates(CovariateSettings.of(both, both));
        assertSameDiagnostics(rows(Samples.fit(table, settings, SCENARIO), table));
    }

    @Test
    void sandwichErrorsChangeNothing() {
        Inference sandwich = new Inference(Inference.StandardErrors.SANDWICH, Inference.Intervals.WALD, 0.95);
        LearnSettings settings = LearnSettings.of(Samples.SETTINGS).withInference(sandwich);
        assertSameDiagnostics(
                rows(Learner.learn(Samples.input(TABLE), settings, Samples.ONE).model(), TABLE));
    }

    @Test
    void aTobitModelHasNoLogitDistance() {
        FittedModel tobit = Samples.fit(TABLE, Samples.SETTINGS, Samples.scenario(Structures.TOBIT, Families.BS));
        assertNull(rows(tobit, TABLE).cells(0)[List.of(Diagnostic.values()).indexOf(Diagnostic.COOK_LOGIT)]);
    }
}
