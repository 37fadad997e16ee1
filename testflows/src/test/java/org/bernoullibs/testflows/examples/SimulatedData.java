package org.bernoullibs.testflows.examples;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.bernoullibs.testflows.runner.Checkout;

/** The examples' tables, drawn from Bernoulli/BS models without the extension's own code. */
final class SimulatedData {
    static final int SAMPLES = 160;
    static final double ALPHA = 0.6;

    /**
     * What is true of an analyte.
     *
     * @param median among the upstream samples that hold it
     * @param ratio of the downstream median to that
     * @param present the share of samples that hold it
     */
    record Analyte(String name, double limit, double median, double ratio, double present) {}

    /** Mercury is never there, so it cannot be fitted. Zinc is always there, so it has no point mass. */
    static final List<Analyte> ANALYTES = List.of(
            new Analyte("Arsenic", 0.5, 2, 1, 0.7),
            new Analyte("Atrazine", 0.01, 0.05, 2.5, 0.5),
            new Analyte("Cadmium", 0.02, 0.08, 1.5, 0.6),
            new Analyte("Carbamazepine", 0.01, 0.04, 4, 0.6),
            new Analyte("Chromium", 0.5, 1.8, 1, 0.7),
            new Analyte("Copper", 1, 4, 1.5, 0.8),
            new Analyte("Diclofenac", 0.01, 0.04, 3, 0.5),
            new Analyte("Glyphosate", 0.05, 0.2, 2, 0.4),
            new Analyte("Lead", 0.2, 0.9, 1.2, 0.6),
            new Analyte("Mercury", 0.05, 0.1, 1, 0),
            new Analyte("Nickel", 1, 3.5, 1, 0.75),
            new Analyte("Zinc", 1, 20, 1.5, 1));

    private SimulatedData() {}

    static String vaccine() throws IOException {
        return Files.readString(Checkout.root().resolve("examples/vaccine.csv"));
    }

    /** One row for each sample and analyte. The laboratory halved its limits after the first half of the samples. */
    static String laboratory() {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("sample,reach,analyte,result,unit\n");
        for (int sample = 1; sample <= SAMPLES; sample++) {
            boolean downstream = sample % 2 == 0;
            for (Analyte analyte : ANALYTES) {
                double limit = analyte.limit() * (sample <= SAMPLES / 2 ? 2 : 1);
                double median = analyte.median() * (downstream ? analyte.ratio() : 1);
                rows.append(String.join(
                        ",",
                        "W" + (1000 + sample),
                        downstream ? "downstream" : "upstream",
                        analyte.name(),
                        measure(random, analyte.present(), median, ALPHA, limit),
                        "ug/L\n"));
            }
        }
        return rows.toString();
    }

    /** Eighty subjects on the standard vaccine. */
    static String pilot() {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("subject,titre\n");
        for (int subject = 1; subject <= 80; subject++) {
            rows.append("P" + (100 + subject) + "," + measure(random, 0.6, 40, 0.8, 10) + "\n");
        }
        return rows.toString();
    }

    /** Each vaccine at three ages. */
    static String newSubjects() {
        StringBuilder rows = new StringBuilder("subject,vaccine,age\n");
        int subject = 1;
        for (String vaccine : List.of("standard", "high-dose", "adjuvanted")) {
            for (int age : new int[] {25, 50, 75}) {
                rows.append("N" + subject++ + "," + vaccine + "," + age + "\n");
            }
        }
        return rows.toString();
    }

    private static String measure(Random random, double responders, double median, double alpha, double limit) {
        boolean responds = random.nextDouble() < responders;
        double half = alpha * random.nextGaussian() / 2;
        double root = half + Math.sqrt(half * half + 1);
        double value = median * root * root;
        return responds && value > limit ? rounded(value) : "<" + rounded(limit);
    }

    private static String rounded(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }
}
