package org.bernoullibs.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.bernoullibs.benchmarks.Peers.Timing;
import org.bernoullibs.core.fit.Fitter;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.study.StudySettings;
import org.bernoullibs.core.text.Wording;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times us and the R alternatives in one run, and prints the tables of docs/performance.md. Run from the checkout. */
public final class Scoreboard {
    private static final List<Integer> SIZES = List.of(100_000, 1_000_000, 10_000_000);

    private final Map<String, Double> ours = new HashMap<>();

    private Scoreboard() {}

    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        for (int rows : SIZES) {
            System.err.println("Making the table of " + Wording.count(rows, "row"));
            Peers.large(rows);
        }
        Scoreboard board = new Scoreboard();
        System.err.println("Running the JMH benchmarks");
        board.runBenchmarks();
        System.out.println("| Task | Ours | Peer | Its time | Ratio |\n|---|--:|---|--:|--:|");
        board.haiti();
        board.large();
        board.study();
        board.growth();
    }

    private void runBenchmarks() throws RunnerException {
        OptionsBuilder options = new OptionsBuilder();
        options.shouldFailOnError(true).verbosity(VerboseMode.SILENT);
        for (RunResult result : new Runner(options.build()).run()) {
            String name = result.getParams()
                    .getBenchmark()
                    .substring(getClass().getPackageName().length() + 1);
            String rows = result.getParams().getParamsKeys().isEmpty()
                    ? ""
                    : " " + result.getParams().getParam("rows");
            ours.put(name + rows, result.getPrimaryResult().getScore());
        }
    }

    private double ours(String benchmark) {
        return Objects.requireNonNull(ours.get(benchmark), benchmark);
    }

    private void haiti() throws IOException, InterruptedException {
        Workload haiti = Workload.haiti();
        double tmb = atOurMaximum(haiti, Peers.time("tmb", haiti, 101));
        double optim = atOurMaximum(haiti, Peers.time("optim", haiti, 31));
        row("Haiti, fit", ours("HaitiBenchmark.fit"), "R `optim`", optim);
        row("Haiti, fit", ours("HaitiBenchmark.fit"), "TMB", tmb);
        row("Haiti, one refit on one thread", ours("HaitiBenchmark.refit"), "TMB", tmb);
        row("Haiti, envelope, for each replicate", ours("HaitiBenchmark.envelope"), "TMB", tmb);
        row("Haiti, point-mass bootstrap, for each refit", ours("HaitiBenchmark.bootstrap"), "TMB", tmb);
        row("Haiti, one search without a point mass, on one thread", ours("HaitiBenchmark.search"), "TMB", tmb);
    }

    private void large() throws IOException, InterruptedException {
        Workload medium = Workload.large(100_000);
        row(
                "100,000 rows, fit",
                ours("LargeBenchmark.fit 100000"),
                "TMB",
                atOurMaximum(medium, Peers.time("tmb", medium, 1)));
        Workload million = Workload.large(1_000_000);
        double survreg = Peers.time("survreg", million, 3).seconds();
        row("1,000,000 rows, fit", ours("LargeBenchmark.fit 1000000"), "`survreg`", survreg);
        row(
                "1,000,000 rows, whole `fit` command",
                Command.medianSeconds(5, Map.of(), fit(million)),
                "`survreg`",
                survreg);
        row(
                "200 levels on 100,000 rows",
                ours("CategoryBenchmark.asCategory"),
                "Ours, as 0/1 columns",
                ours("CategoryBenchmark.asColumns"));
    }

    private void study() throws IOException, InterruptedException {
        StudySettings study = StudySettings.DEFAULT;
        int fits = study.sizes().size() * study.shapes().size() * study.replicates();
        double seconds = Command.medianSeconds(1, Map.of(), List.of("./bernoulli-bs", "study"));
        row(
                "The paper's study, whole `study` command",
                seconds,
                "TMB, extrapolated",
                fits * Peers.tmbPerStudyFit(study));
    }

    /** Each size gets a heap in proportion to its rows, so finishing at all shows that memory grows linearly. */
    private void growth() throws IOException, InterruptedException {
        System.out.println(
                "\n| Rows | Fit | For each row | Whole `fit` command | In a heap of |\n|--:|--:|--:|--:|--:|");
        for (int rows : SIZES) {
            double fit = ours("LargeBenchmark.fit " + rows);
            int megabytes = 100 + rows / 5200;
            double command =
                    Command.medianSeconds(1, Map.of("JAVA_OPTS", "-Xmx" + megabytes + "m"), fit(Workload.large(rows)));
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %s | %.0f ns | %s | %,d MB |%n",
                    rows,
                    time(fit),
                    1e9 * fit / rows,
                    time(command),
                    megabytes);
        }
    }

    /** A time counts only where the peer and we stand on the same maximum. */
    private static double atOurMaximum(Workload workload, Timing peer) {
        double logLik = Fitter.fit(workload.read().dataset(), Workload.MODEL, Inference.DEFAULT, Workload.ALL_CORES)
                .statistics()
                .logLik();
        if (logLik < peer.logLik() - 1e-6 || logLik > peer.logLik() + 1e-3) {
            throw new IllegalStateException("Our log-likelihood is " + logLik + ", the peer's " + peer.logLik());
        }
        return peer.seconds();
    }

    private static List<Object> fit(Workload workload) {
        String covariates = String.join(",", workload.covariates());
        List<Object> words = new ArrayList<>(List.of("./bernoulli-bs", "fit", workload.file(), "--json"));
        words.addAll(List.of("--response", workload.response(), "--limit", workload.limit()));
        words.addAll(List.of("--continuous", covariates, "--logit", covariates));
        return words;
    }

    private static void row(String task, double ours, String peer, double theirs) {
        double ratio = theirs / ours;
        System.out.printf(
                Locale.ROOT,
                ratio < 10 ? "| %s | %s | %s | %s | %.1f× |%n" : "| %s | %s | %s | %s | %.0f× |%n",
                task,
                time(ours),
                peer,
                time(theirs),
                ratio);
    }

    private static String time(double seconds) {
        return seconds < 1 ? Wording.number(1000 * seconds) + " ms" : Wording.number(seconds) + " s";
    }
}
