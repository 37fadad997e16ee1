package org.bernoullibs.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.input.CovariateSettings;
import org.bernoullibs.core.input.DataReader;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.input.FlagSettings;
import org.bernoullibs.core.input.Limit;
import org.bernoullibs.core.input.ReadData;
import org.bernoullibs.core.input.ResponseSettings;
import org.bernoullibs.core.learn.LearnSettings;
import org.bernoullibs.core.learn.Learner;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.residual.EnvelopeTest;
import org.bernoullibs.core.residual.ResidualSettings;
import org.bernoullibs.core.residual.Residuals;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.Parallel;
import org.bernoullibs.core.simulate.CovariateDistribution;
import org.bernoullibs.core.simulate.PointMassTest;
import org.bernoullibs.core.simulate.Scenario;
import org.bernoullibs.core.simulate.SimulateSettings;
import org.bernoullibs.core.simulate.Simulator;
import org.bernoullibs.core.structure.Structure;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.RowCursor;
import org.bernoullibs.core.table.Table;

/**
 * Measures how often the envelope test and the point-mass test reject a true model, and prints a Markdown table.
 * Arguments: the number of samples (default 1000), then the names of the designs to run (default all).
 */
public final class Calibration {
    private static final int REPLICATES = 199;
    private static final Monitor ONE_THREAD = Monitor.silent(1);

    /** Close to the mixture's fit to the Haiti measles data. */
    private static final Scenario VACCINE = new Scenario(
            Structures.MIXTURE,
            Families.BS,
            List.of(1.2),
            List.of(-0.06, -0.16, -0.18, 0.28),
            List.of(0.76, 0.74, 0.35, -0.27),
            CovariateDistribution.BINARY,
            0.1);

    private static final List<Design> DESIGNS = List.of(
            new Design("vaccine", VACCINE, 330, Calibration::envelope),
            new Design("paper", Scenario.PAPER, 100, Calibration::envelope),
            new Design("tobit", paper(Structures.TOBIT, Families.LOGNORMAL, 2), 100, Calibration::envelope),
            new Design("censored", paper(Structures.TOBIT, Families.BS, 2.5), 300, Calibration::envelope),
            new Design("hurdle", paper(Structures.HURDLE, Families.WEIBULL, 1), 100, Calibration::envelope),
            new Design("titres", VACCINE, 330, Calibration::envelopeOfTitres),
            new Design(
                    "few-titres", paper(Structures.TOBIT, Families.LOGNORMAL, 1), 150, Calibration::envelopeOfTitres),
            new Design("limits", Scenario.PAPER, 200, (design, sample) -> envelopeOfLimits(design, sample, true)),
            new Design("inferred", Scenario.PAPER, 200, (design, sample) -> envelopeOfLimits(design, sample, false)),
            new Design("new-data", Scenario.PAPER, 100, Calibration::envelopeOnNewData),
            new Design("point-mass", paper(Structures.TOBIT, Families.BS, 1), 100, Calibration::pointMass));

    /** The p-value of one sample from a design. */
    private interface Test {
        double pValue(Design design, int sample);
    }

    private record Design(String name, Scenario scenario, int rows, Test test) {
        Table table(int size, long seed, UnaryOperator<Object[]> change) {
            Simulator simulator = Simulator.of(new SimulateSettings(scenario, size, seed, false));
            Object[][] cells = new Object[size][];
            Arrays.setAll(cells, row -> change.apply(simulator.row(row)));
            return new Cells(simulator.columns(), cells);
        }

        DataSettings settings() {
            List<String> names = scenario.covariateNames();
            return DataSettings.of(
                    ResponseSettings.of(Simulator.VALUE)
                            .withFlag(FlagSettings.of(Simulator.NON_DETECT))
                            .withLimit(Limit.column(Simulator.LIMIT)),
                    CovariateSettings.of(names, names));
        }

        FittedModel fit(Table table, DataSettings settings) {
            ModelSpec spec = new ModelSpec(scenario.structure(), scenario.family(), false);
            return Learner.learn(table, LearnSettings.of(settings).withSpec(spec), ONE_THREAD)
                    .model();
        }
    }

    private Calibration() {}

    public static void main(String[] arguments) {
        int samples = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
        List<String> chosen = Arrays.stream(arguments).skip(1).toList();
        System.out.println("| design | samples | p ≤ 0.01 | p ≤ 0.05 | p ≤ 0.10 |\n|---|---|---|---|---|");
        for (Design design : DESIGNS) {
            if (chosen.isEmpty() || chosen.contains(design.name())) {
                double[] p = pValues(samples, sample -> design.test().pValue(design, sample));
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %d | %.1f%% | %.1f%% | %.1f%% |%n",
                        design.name(),
                        p.length,
                        percentAtMost(p, 0.01),
                        percentAtMost(p, 0.05),
                        percentAtMost(p, 0.10));
            }
        }
    }

    /** Those of the samples that could be fitted and tested. */
    private static double[] pValues(int samples, IntToDoubleFunction test) {
        double[] p = new double[samples];
        Parallel.forEach(samples, Monitor.silent(Runtime.getRuntime().availableProcessors()), sample -> {
            try {
                p[sample] = test.applyAsDouble(sample);
            } catch (InputException failure) {
                p[sample] = Double.NaN;
            }
        });
        return Arrays.stream(p).filter(Double::isFinite).toArray();
    }

    private static double percentAtMost(double[] p, double level) {
        return 100.0 * Arrays.stream(p).filter(value -> value <= level).count() / p.length;
    }

    private static Scenario paper(Structure structure, Family family, double limit) {
        Scenario paper = Scenario.PAPER;
        return new Scenario(
                structure, family, paper.shapes(), paper.continuous(), paper.logit(), paper.covariates(), limit);
    }

    private static double envelope(Design design, int sample) {
        Table table = design.table(design.rows(), sample, UnaryOperator.identity());
        return envelopePValue(design.fit(table, design.settings()), table, sample);
    }

    /** Each detect is rounded down to a two-fold dilution of the limit. */
    private static double envelopeOfTitres(Design design, int sample) {
        double limit = design.scenario().limit();
        int value = design.scenario().covariateNames().size();
        Table table = design.table(design.rows(), sample, cells -> {
            cells[value] = Math.scalb(limit, Math.getExponent((Double) cells[value] / limit));
            return cells;
        });
        DataSettings settings = design.settings();
        return envelopePValue(
                design.fit(table, settings.withResponse(settings.response().withDilutionFactor(2.0))), table, sample);
    }

    /** Each row's limit is 1, 1.5 or 2, and the detects' limits are given or left to be inferred. */
    private static double envelopeOfLimits(Design design, int sample, boolean given) {
        Table table = design.table(design.rows(), sample, cells -> {
            // Far digits of the covariate, which are unrelated to the response.
            double limit = 1 + 0.5 * ((long) (3e6 * (Double) cells[0]) % 3);
            double value = (Double) cells[1];
            return new Object[] {cells[0], Math.max(value, limit), value <= limit, limit};
        });
        DataSettings settings = design.settings();
        DataSettings read =
                given ? settings : settings.withResponse(settings.response().withLimit(Limit.NONE));
        return envelopePValue(design.fit(table, read), table, sample);
    }

    /** The model comes from a sample fifty times as large. */
    private static double envelopeOnNewData(Design design, int sample) {
        Table training = design.table(50 * design.rows(), -1L - sample, UnaryOperator.identity());
        Table table = design.table(design.rows(), sample, UnaryOperator.identity());
        return envelopePValue(design.fit(training, design.settings()), table, sample);
    }

    private static double envelopePValue(FittedModel model, Table table, long seed) {
        ResidualSettings settings =
                ResidualSettings.DEFAULT.withReplicates(REPLICATES).withSeed(seed);
        return Residuals.compute(model, table, settings, ONE_THREAD)
                .checks()
                .test()
                .map(EnvelopeTest::pValue)
                .orElse(Double.NaN);
    }

    private static double pointMass(Design design, int sample) {
        Table table = design.table(design.rows(), sample, UnaryOperator.identity());
        ReadData data = DataReader.read(table, design.settings(), ONE_THREAD);
        return PointMassTest.run(data, design.scenario().family(), REPLICATES, sample, ONE_THREAD)
                .pValue();
    }

    /** A table of numbers and booleans, with none missing. */
    private record Cells(List<Column> columns, Object[][] rows) implements Table {
        @Override
        public OptionalLong rowCount() {
            return OptionalLong.of(rows.length);
        }

        @Override
        public RowCursor open(Set<String> needed) {
            return new RowCursor() {
                private int row = -1;

                @Override
                public boolean next() {
                    return ++row < rows.length;
                }

                @Override
                public boolean isMissing(int column) {
                    return false;
                }

                @Override
                public double number(int column) {
                    Object cell = rows[row][column];
                    return cell instanceof Boolean flag ? (flag ? 1 : 0) : (Double) cell;
                }

                @Override
                public String text(int column) {
                    return Objects.toString(rows[row][column]);
                }

                @Override
                public String key() {
                    return String.valueOf(row + 1);
                }

                @Override
                public String place() {
                    return "row " + key();
                }

                @Override
                public void close() {}
            };
        }
    }
}
