package org.bernoullibs.core.simulate;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.input.CovariateSettings;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.input.FlagSettings;
import org.bernoullibs.core.input.Limit;
import org.bernoullibs.core.input.ResponseSettings;
import org.bernoullibs.core.learn.LearnSettings;
import org.bernoullibs.core.learn.Learner;
import org.bernoullibs.core.learn.Tables;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.structure.Structure;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.ResultTable;
import org.bernoullibs.core.table.Table;
import org.junit.jupiter.api.function.Executable;

/** Simulated tables and their fits, for the tests of simulation, residuals and studies. */
public final class Samples {
    public static final Monitor ONE = Monitor.silent(1);
    public static final Monitor MANY = Monitor.silent(4);

    /** How the simulator's table of one covariate is read. */
    public static final DataSettings SETTINGS = DataSettings.of(
            ResponseSettings.of(Simulator.VALUE)
                    .withFlag(FlagSettings.of(Simulator.NON_DETECT))
                    .withLimit(Limit.column(Simulator.LIMIT)),
            CovariateSettings.of(List.of("x"), List.of("x")));

    private Samples() {}

    /** A scenario in which the limit hides some responders, and every parameter is well determined. */
    public static Scenario scenario(Structure structure, Family family) {
        List<Double> shapes = family.shapeNames().size() == 1 ? List.of(0.5) : List.of(0.5, 1.5);
        List<Double> continuous = family.logScale() ? List.of(0.7, 0.5) : List.of(1.8, 0.5);
        return new Scenario(
                structure, family, shapes, continuous, List.of(0.0, 1.0), CovariateDistribution.UNIFORM, 1.2);
    }

    public static Stream<Scenario> everyModel() {
        return Structures.all().stream()
                .flatMap(structure -> Families.ids().stream().map(id -> scenario(structure, Families.of(id, 4))));
    }

    public static ResultTable simulate(Scenario scenario, int rows, long seed) {
        Simulator simulator = Simulator.of(new SimulateSettings(scenario, rows, seed, false));
        ResultTable.Builder table = ResultTable.builder(simulator.columns());
        for (int row = 0; row < rows; row++) {
            table.add(simulator.row(row));
        }
        return table.build();
    }

    public static FittedModel fit(ResultTable table, DataSettings settings, Scenario scenario) {
        ModelSpec spec = new ModelSpec(scenario.structure(), scenario.family(), false);
        return Learner.learn(input(table), LearnSettings.of(settings).withSpec(spec), ONE)
                .model();
    }

    /** A copy in which each row is changed in place. */
    public static ResultTable change(ResultTable table, List<Column> columns, Consumer<List<Object>> change) {
        List<List<Object>> rows = new ArrayList<>();
        for (List<Object> row : table.rows()) {
            List<Object> copy = new ArrayList<>(row);
            change.accept(copy);
            rows.add(copy);
        }
        return new ResultTable(columns, rows);
    }

    public static void assertRefused(String words, Executable action) {
        String message = assertThrows(InputException.class, action).getMessage();
        assertTrue(message.contains(words), message);
    }

    /** Cancels a job that would run for minutes once it reports progress in the activity. */
    public static void assertCancels(String activity, Consumer<Monitor> job) {
        Monitor monitor = new Monitor() {
            private volatile boolean cancelled;

            @Override
            public int threads() {
                return 2;
            }

            @Override
            public void progress(double fraction, String doing) {
                assertTrue(fraction >= 0 && fraction <= 1, doing);
                cancelled |= doing.startsWith(activity) && !doing.contains(": 0 of");
            }

            @Override
            public boolean isCancelled() {
                return cancelled;
            }
        };
        assertThrows(CancellationException.class, () -> job.accept(monitor));
    }

    public static Table input(ResultTable table) {
        ResultTable numbers = change(
                table,
                table.columns(),
                row -> row.replaceAll(cell -> cell instanceof Boolean flag ? (flag ? 1 : 0) : cell));
        return new Tables.Rows(
                table.columns(), numbers.rows().stream().map(List::toArray).toList());
    }
}
