package org.bernoullibs.core.input;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bernoullibs.core.data.Covariate;
import org.bernoullibs.core.data.DataReport;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.Design;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.Table;
import org.bernoullibs.core.text.Wording;
import org.jspecify.annotations.Nullable;

/** Reads a laboratory's table into memory. */
public final class DataReader {
    /** The most levels of one category. */
    public static final int MAX_LEVELS = 1_000;
    /** The most parameters of one model. */
    public static final int MAX_PARAMETERS = 2_500;

    /** From this many levels on, a category with hardly more cases than levels is taken for an ID. */
    private static final int ID_LEVELS = 20;

    private DataReader() {}

    /** Reads a table to fit a model to. */
    public static ReadData read(Table table, DataSettings settings, Monitor monitor) {
        settings.check(table.columns());
        ReadData data = TableReading.read(table, settings, ModelTerms.NONE, monitor);
        requireDetects(data, settings);
        requireFewLevels(data.dataset(), data.report());
        int[] clusters = data.dataset().clusters();
        if (clusters != null && Arrays.stream(clusters).allMatch(cluster -> cluster == 0)) {
            throw new InputException("The cluster column " + Phrases.quote(String.valueOf(settings.clusterColumn()))
                    + " has one value only. Cluster-robust standard errors need several clusters.");
        }
        return data.withWarnings(CovariateCautions.of(data.dataset(), monitor));
    }

    /**
     * Reads a table as a model's own was read, with that model's types and levels. It need have no detects, and no
     * weight or cluster column.
     */
    public static ReadData read(
            Table table, DataSettings settings, Design continuous, Design logit, RowPolicy unseen, Monitor monitor) {
        DataSettings adapted = adapt(table.columns(), settings, continuous, logit);
        Map<String, Covariate> fixed = new HashMap<>();
        Stream.concat(continuous.covariates().stream(), logit.covariates().stream())
                .forEach(covariate -> fixed.put(covariate.column(), covariate));
        ReadData data = TableReading.read(table, adapted, new ModelTerms(fixed, unseen), monitor);
        if (settings.weightColumn() != null && adapted.weightColumn() == null) {
            return data.withWarnings(List.of("The table has no weight column " + Phrases.quote(settings.weightColumn())
                    + ", so each row counts once."));
        }
        return data;
    }

    /**
     * Reads the response and its weights alone, which need have no detects. A group column becomes the one covariate
     * of the continuous component, as a category.
     */
    public static ReadData readGroups(Table table, DataSettings settings, @Nullable String group, Monitor monitor) {
        checkGroups(table.columns(), settings, group);
        return TableReading.read(table, grouped(settings, group), ModelTerms.NONE, monitor);
    }

    /** Throws an InputException where {@link #readGroups} cannot read a table with these columns. */
    public static void checkGroups(List<Column> columns, DataSettings settings, @Nullable String group) {
        if (group != null) {
            SettingsCheck.position(columns, group, "group column");
        }
        grouped(settings, group).check(columns);
    }

    private static DataSettings grouped(DataSettings settings, @Nullable String group) {
        List<String> names = group == null ? List.of() : List.of(group);
        return settings.withClusterColumn(null)
                .withCovariates(CovariateSettings.of(names, List.of()).withCategorical(names));
    }

    /** The model's own covariates, and its weights and clusters where the table has them. */
    private static DataSettings adapt(List<Column> columns, DataSettings settings, Design continuous, Design logit) {
        DataSettings adapted = settings.withCovariates(CovariateSettings.of(names(continuous), names(logit)))
                .withWeightColumn(ifPresent(columns, settings.weightColumn()))
                .withClusterColumn(ifPresent(columns, settings.clusterColumn()));
        adapted.check(columns);
        return adapted;
    }

    private static List<String> names(Design design) {
        return design.covariates().stream().map(Covariate::column).toList();
    }

    private static @Nullable String ifPresent(List<Column> columns, @Nullable String name) {
        return name != null && SettingsCheck.has(columns, name) ? name : null;
    }

    private static void requireDetects(ReadData data, DataSettings settings) {
        DataReport report = data.report();
        if (report.nonDetects() == report.cases()) {
            String dropped = report.rowsDropped() > 0 ? " " + data.warnings().get(0) : "";
            throw new InputException("Column "
                    + Phrases.quote(settings.response().column()) + " has no detects: its "
                    + Wording.count(report.rowsUsed(), "row") + " can show no more than that the values are below the"
                    + " limit, so no model can be fitted. Check the limit and any flag's sense." + dropped);
        }
    }

    private static void requireFewLevels(Dataset dataset, DataReport report) {
        Design continuous = dataset.continuous().design();
        Design logit = dataset.logit().design();
        for (Design design : List.of(continuous, logit)) {
            for (Covariate covariate : design.covariates()) {
                int levels = covariate.width() + 1;
                if (levels >= ID_LEVELS && levels > 0.9 * (double) report.cases()) {
                    throw new InputException("Column " + Phrases.quote(covariate.column()) + " has "
                            + Wording.count(levels, "level") + " in " + Wording.count(report.rowsUsed(), "row")
                            + ", too many for a category. If it is an ID, leave it out; if it holds dates or numbers"
                            + " with a unit, convert them to plain numbers.");
                }
            }
        }
        SettingsCheck.checkParameters(
                1L + continuous.width() + logit.width(), "Choose fewer covariates, or merge levels.");
    }
}
