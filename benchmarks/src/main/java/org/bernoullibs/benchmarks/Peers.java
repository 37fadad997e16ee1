package org.bernoullibs.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.bernoullibs.core.simulate.SimulateSettings;
import org.bernoullibs.core.simulate.Simulator;
import org.bernoullibs.core.study.StudySettings;

/** Runs the R scripts of the shared folder, which write the large tables and time the alternatives. */
final class Peers {
    /** A peer's median time for a fit with standard errors, and the log-likelihood that it reached. */
    record Timing(double seconds, double logLik) {}

    private Peers() {}

    /** Writes the table unless an earlier run has. */
    static Workload large(int rows) throws IOException, InterruptedException {
        Workload workload = Workload.large(rows);
        if (!Files.exists(workload.file())) {
            Path partial = Files.createDirectories(Workload.TABLES).resolve("partial.csv");
            Path script = Workload.SHARED.resolve("peers/make-table.R");
            Command.run(
                            Map.of(),
                            List.of(
                                    "Rscript",
                                    script,
                                    rows,
                                    workload.covariates().size(),
                                    partial))
                    .succeeded();
            Files.move(partial, workload.file());
        }
        return workload;
    }

    static Timing time(String peer, Workload workload, int repeats) throws IOException, InterruptedException {
        return timing(peer, run(peer, workload, repeats).succeeded());
    }

    private static Command run(String peer, Workload workload, int repeats) throws IOException, InterruptedException {
        return Command.run(
                Map.of(),
                List.of(
                        "Rscript",
                        Workload.SHARED.resolve("peers/peers.R"),
                        workload.file(),
                        workload.response(),
                        workload.limit(),
                        String.join(",", workload.covariates()),
                        repeats,
                        peer));
    }

    private static Timing timing(String peer, Command command) {
        String[] words = command.output()
                .lines()
                .filter(line -> line.startsWith(peer + " "))
                .findFirst()
                .orElseThrow()
                .split(" ", -1);
        return new Timing(Double.parseDouble(words[1]), Double.parseDouble(words[2]));
    }

    /** TMB's mean time for a fit of this study, from two samples of each cell. Samples on which it fails are left out. */
    static double tmbPerStudyFit(StudySettings study) throws IOException, InterruptedException {
        Workload workload = new Workload(
                Workload.TABLES.resolve("cell.csv"), "y", study.scenario().limit(), List.of("x"));
        SplittableRandom seeds = new SplittableRandom(1);
        List<Double> seconds = new ArrayList<>();
        for (int rows : study.sizes()) {
            for (double shape : study.shapes()) {
                for (int sample = 0; sample < 2; sample++) {
                    write(
                            workload.file(),
                            new SimulateSettings(
                                    study.scenario().withShapes(List.of(shape)), rows, seeds.nextLong(), false));
                    Command command = run("tmb", workload, 9);
                    if (command.status() == 0) {
                        seconds.add(timing("tmb", command).seconds());
                    }
                }
            }
        }
        return seconds.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }

    private static void write(Path file, SimulateSettings settings) throws IOException {
        Simulator simulator = Simulator.of(settings);
        List<String> lines = new ArrayList<>(List.of("x,y"));
        for (int i = 0; i < settings.rows(); i++) {
            Object[] cells = simulator.row(i);
            lines.add(cells[0] + "," + cells[1]);
        }
        Files.write(file, lines);
    }
}
