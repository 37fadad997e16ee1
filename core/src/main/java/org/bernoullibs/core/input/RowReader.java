package org.bernoullibs.core.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bernoullibs.core.data.Covariate;
import org.bernoullibs.core.data.Design;
import org.bernoullibs.core.input.Cell.Kind;
import org.bernoullibs.core.input.FlagColumn.Flag;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ColumnType;
import org.bernoullibs.core.table.Row;
import org.jspecify.annotations.Nullable;

/** Reads new rows for a model one by one, in constant memory. Safe across threads. */
public final class RowReader {
    private final int continuousWidth;
    private final int logitWidth;
    private final List<Term> terms = new ArrayList<>();
    private final Set<String> needed = new LinkedHashSet<>();
    private final LimitSource limit;

    private final @Nullable NumberColumn response;
    private final @Nullable FlagColumn flags;

    /** A covariate, with its first position in each component's design row, or 0 where it is not in that one. */
    private sealed interface Term {}

    private record NumberTerm(NumberColumn column, int continuous, int logit) implements Term {}

    private record LevelTerm(LevelColumn column, KnownLevels levels, int continuous, int logit) implements Term {}

    private RowReader(Design continuous, Design logit, DataSettings settings, List<Column> columns) {
        continuousWidth = continuous.width();
        logitWidth = logit.width();
        NumberColumns numbers = new NumberColumns(columns, settings.text());
        Set<Covariate> covariates = new LinkedHashSet<>(continuous.covariates());
        covariates.addAll(logit.covariates());
        for (Covariate covariate : covariates) {
            String name = covariate.column();
            needed.add(name);
            int first = offset(continuous, covariate);
            int second = offset(logit, covariate);
            if (covariate instanceof Covariate.Categorical category) {
                LevelColumn column = new LevelColumn(columns, name, settings.text());
                terms.add(new LevelTerm(column, new KnownLevels(category.levels()), first, second));
            } else {
                terms.add(new NumberTerm(numbers.add(name), first, second));
            }
        }
        ResponseSettings given = settings.response();
        limit = LimitSource.of(available(given.limit(), columns), Kind.BELOW, numbers);

        FlagSettings flag = given.flag();
        flags = flag != null && use(flag.column(), columns) ? new FlagColumn(columns, flag, settings.text()) : null;
        boolean statesLimits = flags != null || columns.contains(new Column(given.column(), ColumnType.TEXT));
        response = statesLimits && use(given.column(), columns)
                ? numbers.add(given.column(), CellParser.forResponse(settings.text(), given))
                : null;
    }

    /** Matches columns by name. The covariates must be there; the response, flag and limits need not. */
    public static RowReader bind(Design continuous, Design logit, DataSettings settings, List<Column> columns) {
        return new RowReader(continuous, logit, settings, columns);
    }

    private static int offset(Design design, Covariate covariate) {
        int index = design.covariates().indexOf(covariate);
        return index < 0 ? 0 : new Design(design.covariates().subList(0, index)).width();
    }

    private Limit available(Limit given, List<Column> columns) {
        return given instanceof Limit.FromColumn from && !use(from.name(), columns) ? Limit.NONE : given;
    }

    private boolean use(String name, List<Column> columns) {
        boolean present = SettingsCheck.has(columns, name);
        if (present) {
            needed.add(name);
        }
        return present;
    }

    /** The columns that this reader asks a row for. */
    public Set<String> columns() {
        return Collections.unmodifiableSet(needed);
    }

    /** Throws an InputException for a cell that cannot be read. */
    public RowCovariates covariates(Row row) {
        double[] continuous = new double[continuousWidth];
        double[] logit = new double[logitWidth];
        for (Term term : terms) {
            if (term instanceof NumberTerm number) {
                double value = number.column().number(row);
                number.column().requireConsistent(row);
                if (Double.isNaN(value)) {
                    return new RowCovariates.Missing(number.column().name());
                }
                continuous[number.continuous()] = value;
                logit[number.logit()] = value;
            } else if (term instanceof LevelTerm level) {
                String label = level.column().read(row);
                int code = level.levels().code(label);
                if (code == KnownLevels.UNKNOWN) {
                    return level.column().isMissing(label)
                            ? new RowCovariates.Missing(level.column().name())
                            : new RowCovariates.Unseen(level.column().name(), label);
                }
                mark(continuous, level.continuous(), code);
                mark(logit, level.logit(), code);
            }
        }
        continuous[0] = 1;
        logit[0] = 1;
        return new RowCovariates.Values(continuous, logit);
    }

    private static void mark(double[] design, int offset, int code) {
        if (offset > 0 && code > 0) {
            design[offset + code - 1] = 1;
        }
    }

    /** Whether a constant or a column gives the detection limit of every row. */
    public boolean hasLimit() {
        return limit.column() != null || !Double.isNaN(limit.constant());
    }

    /**
     * The row's detection limit: the number in its {@code <0.5}, else the constant or column, else a flagged row's
     * own value. NaN where it is unknown.
     */
    public double limit(Row row) {
        double given = limit.read(row);
        NumberColumn limits = limit.column();
        if (limits != null) {
            limits.requireConsistent(row);
        }
        if (response == null) {
            return given;
        }
        Cell cell = response.observe(row);
        boolean stated = cell.kind() == Kind.BELOW
                || (Double.isNaN(given) && flags != null && flags.observe(row) == Flag.NON_DETECT);
        if (!stated || Double.isNaN(cell.value())) {
            return given;
        }
        response.requireConsistent(row);
        return response.finite(row, response.read(row)).value();
    }
}
