package org.bernoullibs.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A finished run of another program. */
record Command(List<String> words, int status, String output, double seconds) {

    static Command run(Map<String, String> environment, List<?> words) throws IOException, InterruptedException {
        List<String> texts = words.stream().map(String::valueOf).toList();
        ProcessBuilder builder = new ProcessBuilder(texts).redirectErrorStream(true);
        builder.environment().putAll(environment);
        long start = System.nanoTime();
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Command(texts, process.waitFor(), output, (System.nanoTime() - start) / 1e9);
    }

    /** The median time of some runs, all of which must succeed. */
    static double medianSeconds(int runs, Map<String, String> environment, List<?> words)
            throws IOException, InterruptedException {
        double[] seconds = new double[runs];
        for (int i = 0; i < runs; i++) {
            seconds[i] = run(environment, words).succeeded().seconds();
        }
        Arrays.sort(seconds);
        return seconds[runs / 2];
    }

    Command succeeded() {
        if (status != 0) {
            throw new IllegalStateException(String.join(" ", words) + " failed:\n" + output);
        }
        return this;
    }
}
