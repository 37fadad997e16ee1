package org.bernoullibs.core.learn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ResultTable;
import org.junit.jupiter.api.Test;

class ModelTablesTest {
    private static final FittedModel MODEL = Models.of(Structures.MIXTURE, Families.BS);

    private static List<Object> column(ResultTable table, String name) {
        return IntStream.range(0, table.rows().size())
                .mapToObj(row -> table.cell(row, name))
                .toList();
    }

    @Test
    void coefficientsHaveWaldTestsButShapesDoNot() {
        ResultTable table = ModelTables.coefficients(MODEL);
        assertEquals(List.of("Intercept", "dose", "Intercept", "site=b", "alpha"), column(table, "Variable"));
        assertEquals(3, (double) table.cell(0, "z-score"), 1e-12);
        assertEquals(0.002699796063260207, (double) table.cell(0, "P>|z|"), 1e-14);
        assertEquals(1.523970604832105e-23, (double) table.cell(3, "P>|z|"), 1e-35);
        assertEquals(Math.exp(0.8 + 0.196), (double) table.cell(1, "Ratio CI upper"), 1e-12);
        assertNull(table.cell(4, "z-score"));
        assertNull(table.cell(4, "P>|z|"));
    }

    @Test
    void ratioIsGivenOnlyWhereItIsOne() {
        for (ModelSpec spec : Models.specs()) {
            ResultTable table = ModelTables.coefficients(Models.of(spec, Models.parameters(spec)));
            boolean medians = !spec.structure().id().equals("hurdle")
                    && !List.of("normal", "t").contains(spec.family().id());
            String[] expected = new String[table.rows().size()];
            expected[1] = medians ? "ratio of medians" : null;
            if (!spec.structure().id().equals("tobit")) {
                expected[3] = "odds ratio";
            }
            assertEquals(Arrays.asList(expected), column(table, "Ratio type"), spec.label());
            for (int row = 0; row < expected.length; row++) {
                assertEquals(expected[row] == null, table.cell(row, "Ratio") == null, spec.label());
            }
        }
    }

    @Test
    void covarianceHasEveryPair() {
        ResultTable table = ModelTables.covariance(MODEL);
        assertEquals(25, table.rows().size());
        assertEquals(
                List.of("continuous", "dose", "logit", "Intercept", -0.005),
                table.rows().get(7).subList(0, 5));
        assertEquals(-0.5, (double) table.cell(7, "Correlation"), 1e-14);
        assertEquals(1.0, table.cell(24, "Correlation"));
    }

    @Test
    void variablesAreTheStatistics() {
        Map<String, Object> variables = ModelTables.variables(MODEL);
        assertEquals(ModelTables.VARIABLES.stream().map(Column::name).toList(), List.copyOf(variables.keySet()));
        assertEquals(310.0, variables.get("fit.aic"));
        assertEquals(30L, variables.get("fit.nonDetects"));
        assertEquals("0.5", variables.get("fit.limits"));
        assertEquals(
                ModelTables.statistics(MODEL).rows().get(0),
                variables.values().stream()
                        .map(value -> value.equals(Double.NaN) ? null : value)
                        .toList());
    }
}
