package org.bernoullibs.report;

import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bernoullibs.core.input.CovariateSettings;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.input.Limit;
import org.bernoullibs.core.input.ResponseSettings;
import org.bernoullibs.core.learn.LearnResult;
import org.bernoullibs.core.learn.LearnSettings;
import org.bernoullibs.core.learn.Learner;
import org.bernoullibs.core.residual.ResidualResult;
import org.bernoullibs.core.residual.ResidualSettings;
import org.bernoullibs.core.residual.Residuals;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.RowCursor;
import org.bernoullibs.core.table.Table;

/** Simulated tables, and core's results for them. */
public final class Samples {
    public static final Monitor ONE_THREAD = Monitor.silent(1);

    private Samples() {}

    /** The columns y, x and site. A value at or below 1 is a non-detect; the sites' effects are sin(number). */
    public static Table study(int rows, List<String> names, List<String> sites, IntFunction<String> keys) {
        Random random = new Random(7);
        List<Object[]> cells = IntStream.range(0, rows)
                .mapToObj(i -> {
                    double x = random.nextGaussian();
                    int site = i % sites.size();
                    return new Object[] {value(random, 0.8 + 0.4 * x + 0.5 * Math.sin(site), 1 + x), x, sites.get(site)
                    };
                })
                .toList();
        return table(
                List.of(Column.number(names.get(0)), Column.number(names.get(1)), Column.text(names.get(2))),
                cells,
                keys);
    }

    public static Table study(int rows, int sites) {
        return study(
                rows,
                List.of("y", "x", "site"),
                IntStream.range(0, sites).mapToObj(i -> "S" + i).toList(),
                i -> "Row" + i);
    }

    /** A log-normal responder's value, or 0. */
    public static double value(Random random, double mu, double eta) {
        double value = Math.exp(mu + 0.6 * random.nextGaussian());
        return random.nextDouble() < 1 / (1 + Math.exp(-eta)) ? value : 0;
    }

    public static DataSettings settings(String response, List<String> continuous, List<String> logit) {
        return DataSettings.of(
                ResponseSettings.of(response).withLimit(Limit.of(1)), CovariateSettings.of(continuous, logit));
    }

    public static LearnResult fit(Table table, DataSettings settings) {
        return Learner.learn(table, LearnSettings.of(settings), ONE_THREAD);
    }

    public static ResidualResult residuals(LearnResult fit, Table table) {
        return Residuals.compute(fit.model(), table, ResidualSettings.DEFAULT.withReplicates(99), ONE_THREAD);
    }

    public static Table table(List<Column> columns, List<Object[]> rows) {
        return table(columns, rows, i -> Integer.toString(i + 1));
    }

    private static Table table(List<Column> columns, List<Object[]> rows, IntFunction<String> keys) {
        return new Table() {
            @Override
            public List<Column> columns() {
                return columns;
            }

            @Override
            public OptionalLong rowCount() {
                return OptionalLong.of(rows.size());
            }

            @Override
            public RowCursor open(Set<String> needed) {
                return new Cursor(rows, keys);
            }
        };
    }

    private static final class Cursor implements RowCursor {
        private final List<Object[]> rows;
        private final IntFunction<String> keys;
        private int at = -1;

        Cursor(List<Object[]> rows, IntFunction<String> keys) {
            this.rows = rows;
            this.keys = keys;
        }

        @Override
        public boolean next() {
            return ++at < rows.size();
        }

        @Override
        public boolean isMissing(int column) {
            return rows.get(at)[column] == null;
        }

        @Override
        public double number(int column) {
            return ((Number) rows.get(at)[column]).doubleValue();
        }

        @Override
        public String text(int column) {
            return (String) rows.get(at)[column];
        }

        @Override
        public String key() {
            return keys.apply(at);
        }

        @Override
        public String place() {
            return "row " + (at + 1);
        }

        @Override
        public void close() {}
    }
}
