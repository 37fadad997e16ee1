package org.bernoullibs.core.learn;

import java.util.List;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ResultTable;
import org.jspecify.annotations.Nullable;

/**
 * A likelihood-ratio test. A number that does not exist is NaN.
 *
 * @param covariate the covariate left out of the component; null in the test for a point mass
 * @param statistic twice the gain in log-likelihood
 * @param df the degrees of freedom of a chi-square p-value; 0 where the p-value comes from a bootstrap
 * @param replicates the bootstrap samples behind the p-value; 0 where there are none
 * @param note what limits the test; empty where nothing does
 */
public record HypothesisTest(
        Kind kind,
        Component component,
        @Nullable String covariate,
        double statistic,
        int df,
        int replicates,
        double p,
        String note) {
    public static final List<Column> COLUMNS = List.of(
            Column.text("Test"),
            Column.text("Component"),
            Column.text("Variable"),
            Column.number("LR statistic"),
            Column.integer("df"),
            Column.integer("Replicates"),
            Column.number("p-value"),
            Column.text("Note"));

    /** What is tested. */
    public enum Kind {
        /** Whether a covariate matters to a component. */
        TERM("term"),
        /** Whether there are non-responders at all: the mixture against the tobit model. */
        POINT_MASS("point mass");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    static ResultTable table(List<HypothesisTest> tests) {
        ResultTable.Builder table = ResultTable.builder(COLUMNS);
        for (HypothesisTest test : tests) {
            table.add(
                    test.kind.label(),
                    test.component.id(),
                    test.covariate,
                    test.statistic,
                    test.df > 0 ? test.df : null,
                    test.replicates > 0 ? test.replicates : null,
                    test.p,
                    test.note.isEmpty() ? null : test.note);
        }
        return table.build();
    }
}
