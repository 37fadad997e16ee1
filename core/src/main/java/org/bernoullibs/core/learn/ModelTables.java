package org.bernoullibs.core.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bernoullibs.core.family.Normal;
import org.bernoullibs.core.model.Coefficient;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ResultTable;
import org.jspecify.annotations.Nullable;

/** A model's result tables. Their columns are the same for every model. */
public final class ModelTables {
    public static final List<Column> COEFFICIENT_COLUMNS = List.of(
            Column.text("Component"),
            Column.text("Variable"),
            Column.number("Coeff."),
            Column.number("Std. Err."),
            Column.number("z-score"),
            Column.number("P>|z|"),
            Column.number("CI lower"),
            Column.number("CI upper"),
            Column.number("Ratio"),
            Column.number("Ratio CI lower"),
            Column.number("Ratio CI upper"),
            Column.text("Ratio type"),
            Column.text("Note"));

    public static final List<Column> STATISTIC_COLUMNS = StatisticsRow.columns();

    /** One row for each ordered pair of parameters, since a category's levels are not known before the data are. */
    public static final List<Column> COVARIANCE_COLUMNS = List.of(
            Column.text("Component 1"),
            Column.text("Variable 1"),
            Column.text("Component 2"),
            Column.text("Variable 2"),
            Column.number("Covariance"),
            Column.number("Correlation"));

    /** The names and types of {@link #variables}. */
    public static final List<Column> VARIABLES = StatisticsRow.variables();

    private ModelTables() {}

    /** One row a parameter. The ratio is exp(estimate), where that is an odds ratio or a ratio of medians. */
    public static ResultTable coefficients(FittedModel model) {
        ModelSpec spec = model.estimate().spec();
        ResultTable.Builder table = ResultTable.builder(COEFFICIENT_COLUMNS);
        Component previous = null;
        for (Coefficient row : model.estimate().coefficients()) {
            // By position, since a covariate may itself be called "Intercept".
            boolean intercept = row.component() != previous;
            previous = row.component();
            // A shape of zero is no model, so there is nothing to test it against.
            double z = row.component() != Component.SHAPE && hasError(row) ? row.value() / row.se() : Double.NaN;
            String ratioType =
                    intercept || row.state() != Coefficient.State.ESTIMATED ? null : ratioType(spec, row.component());
            table.add(
                    row.component().id(),
                    row.term(),
                    row.estimate(),
                    row.se(),
                    z,
                    Double.isFinite(z) ? 2 * Math.exp(Normal.logCdf(-Math.abs(z))) : Double.NaN,
                    row.lower(),
                    row.upper(),
                    ratioType == null ? null : ratio(row.value()),
                    ratioType == null ? null : ratio(row.lower()),
                    ratioType == null ? null : ratio(row.upper()),
                    ratioType,
                    note(spec, row));
        }
        return table.build();
    }

    /** One row: the model, the data's counts and the measures of fit. */
    public static ResultTable statistics(FittedModel model) {
        return StatisticsRow.table(model);
    }

    /**
     * The main fit statistics by name, in the order of {@link #VARIABLES}. A value has the Java type of its column, and
     * a number that does not exist is NaN.
     */
    public static Map<String, Object> variables(FittedModel model) {
        return StatisticsRow.variables(model);
    }

    /** The covariance matrix of the estimates; missing for a parameter without a standard error. */
    public static ResultTable covariance(FittedModel model) {
        int size = model.estimate().coefficients().size();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (int pair = 0; pair < size * size; pair++) {
            rows.add(new CovarianceRow(model.estimate(), pair / size, pair % size));
        }
        return new ResultTable(COVARIANCE_COLUMNS, rows);
    }

    /** What exp(slope) is in this component; null where it is no ratio. */
    static @Nullable String ratioType(ModelSpec spec, Component component) {
        return switch (component) {
            case LOGIT -> "odds ratio";
            case CONTINUOUS ->
                spec.structure().givesMedianRatios() && spec.family().givesMedianRatios() ? "ratio of medians" : null;
            case SHAPE -> null;
        };
    }

    static boolean hasError(Coefficient row) {
        return row.state() == Coefficient.State.ESTIMATED && Double.isFinite(row.se());
    }

    /** An underflow would read as a ratio of exactly 0. */
    private static double ratio(double log) {
        double ratio = Math.exp(log);
        return ratio > 0 ? ratio : Double.NaN;
    }

    private static @Nullable String note(ModelSpec spec, Coefficient row) {
        return switch (row.state()) {
            case ALIASED -> "aliased: constant, or a combination of other terms";
            case RUNAWAY -> "boundary: no finite, unique estimate; the value is where the search stopped";
            case ESTIMATED -> spec.isPenalized() && row.component() == Component.LOGIT ? "penalized" : null;
        };
    }
}
