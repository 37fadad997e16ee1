package org.bernoullibs.core.learn;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import org.bernoullibs.core.input.CovariateSettings;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.input.Limit;
import org.bernoullibs.core.input.ResponseSettings;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.RowCursor;
import org.bernoullibs.core.table.RowFunction;
import org.bernoullibs.core.table.Table;

/** Tables for tests: typed in, simulated, or from the shared folder. */
public final class Tables {
    public static final Monitor SILENT = Monitor.silent(1);
    public static final List<String> HAITI_COVARIATES = List.of("EZ", "HI", "FEM");
    public static final double LIMIT = 0.5;

    private Tables() {}

    /** Rows in memory. Like a real source, it gives only the columns that were asked for. */
    public record Rows(List<Column> columns, List<Object[]> rows) implements Table {
        public Rows add(Object... cells) {
            rows.add(cells);
            return this;
        }

        @Override
        public OptionalLong rowCount() {
            return OptionalLong.of(rows.size());
        }

        @Override
        public RowCursor open(Set<String> needed) {
            return new Cursor(this, needed);
        }
    }

    private static final class Cursor implements RowCursor {
        private final Rows table;
        private final boolean[] needed;
        private int row = -1;

        Cursor(Rows table, Set<String> names) {
            this.table = table;
            needed = new boolean[table.columns().size()];
            for (int j = 0; j < needed.length; j++) {
                needed[j] = names.contains(table.columns().get(j).name());
            }
        }

        private Object cell(int column) {
            if (!needed[column]) {
                throw new AssertionError("Column " + column + " was not asked for");
            }
            return table.rows().get(row)[column];
        }

        @Override
        public boolean next() {
            return ++row < table.rows().size();
        }

        @Override
        public boolean isMissing(int column) {
            return cell(column) == null;
        }

        @Override
        public double number(int column) {
            return ((Number) cell(column)).doubleValue();
        }

        @Override
        public String text(int column) {
            return (String) cell(column);
        }

        @Override
        public String key() {
            return Integer.toString(row + 1);
        }

        @Override
        public String place() {
            return "row " + key();
        }

        @Override
        public void close() {}
    }

    public static Rows of(Column... columns) {
        return new Rows(List.of(columns), new ArrayList<>());
    }

    public static List<Object[]> apply(RowFunction function, Table table, Set<String> needed) {
        List<Object[]> results = new ArrayList<>();
        try (RowCursor cursor = table.open(needed)) {
            while (cursor.next()) {
                results.add(function.apply(cursor, results.size()));
            }
        }
        return results;
    }

    /** Skips the test where the shared folder is absent. */
    public static String shared(String name) {
        Path file = Path.of(System.getProperty("bernoullibs.shared", "../../shared"), name);
        assumeTrue(Files.exists(file), "Skipped: there is no " + file);
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Rows haiti() {
        List<String[]> lines = shared("data/haiti_measles.csv")
                .lines()
                .map(line -> line.replace("\"", "").split(",", -1))
                .toList();
        Rows table = of(Arrays.stream(lines.get(0)).map(Column::number).toArray(Column[]::new));
        lines.stream()
                .skip(1)
                .forEach(cells ->
                        table.add(Arrays.stream(cells).map(Double::valueOf).toArray()));
        return table;
    }

    public static DataSettings haitiSettings() {
        return DataSettings.of(
                ResponseSettings.of("IU").withLimit(Limit.of(0.1)),
                CovariateSettings.of(HAITI_COVARIATES, HAITI_COVARIATES));
    }

    /**
     * A log-normal mixture with columns y, dose, site and age: μ = 0.3 + 0.8 dose, σ = 0.7, and log odds of responding
     * that are the given intercept, plus 1 at site b. A non-detect is recorded as {@link #LIMIT}.
     */
    public static Rows simulated(int rows, double logitIntercept, long seed) {
        Random random = new Random(seed);
        Rows table = of(Column.number("y"), Column.number("dose"), Column.text("site"), Column.number("age"));
        for (int i = 0; i < rows; i++) {
            double dose = random.nextDouble();
            String site = List.of("a", "b", "Köln").get(i % 3);
            boolean responds = random.nextDouble() < 1 / (1 + Math.exp(-logitIntercept - (site.equals("b") ? 1 : 0)));
            double value = Math.exp(0.3 + 0.8 * dose + 0.7 * random.nextGaussian());
            table.add(responds ? Math.max(value, LIMIT) : LIMIT, dose, site, 20.0 + random.nextInt(50));
        }
        return table;
    }

    public static DataSettings settings(List<String> continuous, List<String> logit) {
        return DataSettings.of(
                ResponseSettings.of("y").withLimit(Limit.of(LIMIT)), CovariateSettings.of(continuous, logit));
    }
}
