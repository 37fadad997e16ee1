package org.bernoullibs.testflows;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bernoullibs.testflows.protocol.Flow;
import org.bernoullibs.testflows.protocol.Node;

/** Simulated titres of a placebo group and a dosed one, drawn without any code of the product. */
public record Assay(List<Subject> subjects) {
    /** One row. The value of a non-detect is its limit. */
    public record Subject(int dose, String site, boolean detected, double value, double limit) {}

    /** Draws a log-normal mixture. The rows take turns at the limits. */
    public static Assay simulate(int rows, long seed, double... limits) {
        Random random = new Random(seed);
        return new Assay(IntStream.range(0, rows)
                .mapToObj(row -> {
                    int dose = row % 2;
                    double limit = limits[row / 2 % limits.length];
                    boolean responds = random.nextDouble() < 0.55 + 0.25 * dose;
                    double value = StrictMath.exp(1 + 0.5 * dose + 0.6 * random.nextGaussian());
                    boolean detected = responds && value > limit;
                    String site = row < rows / 2 ? "Köln" : "İzmir";
                    return new Subject(dose, site, detected, detected ? Math.ceil(value * 1000) / 1000 : limit, limit);
                })
                .toList());
    }

    /** Adds the data to a workflow, with the response both as text ("titre") and as numbers ("value", "limit"). */
    public Node reader(Flow flow, String label) {
        String file = "assay" + (flow.files().size() + 1) + ".csv";
        flow.file(
                file,
                subjects.stream()
                        .map(row -> (row.detected ? "" : "<") + row.value + "," + row.value + "," + row.limit + ","
                                + row.dose + "," + row.site + "\n")
                        .collect(Collectors.joining("", "titre,value,limit,dose,site\n", "")));
        return Nodes.csvReader(flow, label, file);
    }

    /** Adds a Learner of the titre, with the dose in both components. */
    public static Node learner(Flow flow, String label, Node data) {
        return Nodes.withCovariates(flow.add(label, Nodes.LEARNER, data.out(0)), "dose")
                .set("response/column", "titre");
    }

    /** Returns these subjects without the non-detects of the dosed group, whose odds of responding are then infinite. */
    public Assay separated() {
        return new Assay(subjects.stream()
                .filter(subject -> subject.detected || subject.dose == 0)
                .toList());
    }
}
