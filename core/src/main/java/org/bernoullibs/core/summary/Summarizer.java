package org.bernoullibs.core.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.CovariateValues;
import org.bernoullibs.core.data.DataReport;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.input.DataReader;
import org.bernoullibs.core.input.ReadData;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.table.Table;
import org.bernoullibs.core.text.Wording;

/** Describes a response with non-detects: the operation behind the Non-detect Summary. */
public final class Summarizer {
    private static final double READING = 0.6;

    private final Observations observations;
    private final Monitor monitor;

    private Summarizer(Observations observations, Monitor monitor) {
        this.observations = observations;
        this.monitor = monitor;
    }

    public static Summary summarize(Table table, SummarySettings settings, Monitor monitor) {
        settings.check(table.columns());
        ReadData data = DataReader.readGroups(table, settings.data(), settings.group(), monitor.part(0, READING));
        Summarizer summarizer = new Summarizer(data.dataset().observations(), monitor);
        List<String> warnings = new ArrayList<>(data.warnings());

        monitor.progress(READING, "Summarizing");
        int[] rows = IntStream.range(0, data.dataset().size()).toArray();
        Sample all = summarizer.sample(rows);
        SummarySettings used = settings;
        if (settings.logBins() && all.value(0) <= 0) {
            used = settings.withLogBins(false);
            warnings.add("The histogram is on the response's own scale, since the value " + Wording.exact(all.value(0))
                    + " has no logarithm.");
        }
        Histogram histogram = Histogram.over(all, used.bins(), used.logBins());
        GroupSummary overall = summarizer.group(Summary.ALL_ROWS, rows, all, histogram);

        List<GroupSummary> groups = new ArrayList<>();
        if (settings.group() != null) {
            var levels = (CovariateValues.Levels)
                    data.dataset().continuous().columns().get(0);
            List<String> names = levels.covariate().levels();
            int[][] members = members(levels.codes(), names.size());
            for (int i = 0; i < members.length; i++) {
                monitor.progress(READING + (1 - READING) * (1 + (double) i / members.length) / 2, "Summarizing groups");
                groups.add(summarizer.group(names.get(i), members[i], summarizer.sample(members[i]), histogram));
            }
        }
        return new Summary(used, overall, groups, data.report().rowsDropped(), warnings);
    }

    private static int[][] members(int[] codes, int groups) {
        int[] sizes = new int[groups];
        for (int code : codes) {
            sizes[code]++;
        }
        int[][] members = new int[groups][];
        Arrays.setAll(members, group -> new int[sizes[group]]);
        for (int row = codes.length - 1; row >= 0; row--) {
            members[codes[row]][--sizes[codes[row]]] = row;
        }
        return members;
    }

    private Sample sample(int[] rows) {
        monitor.checkCancelled();
        return Sample.of(
                Arrays.stream(rows)
                        .mapToDouble(row -> observations.values()[row])
                        .toArray(),
                observations.weights() == null
                        ? null
                        : Arrays.stream(rows).mapToDouble(observations::weight).toArray());
    }

    private GroupSummary group(String name, int[] rows, Sample sample, Histogram histogram) {
        Sample nonDetects = sample(of(Censoring.BELOW, rows).toArray());
        Counts counts = new Counts(
                rows.length,
                cases(Censoring.EXACT, rows),
                (long) nonDetects.cases(),
                cases(Censoring.ABOVE, rows),
                cases(Censoring.INTERVAL, rows),
                IntStream.range(0, nonDetects.size())
                        .limit(DataReport.LISTED_LIMITS)
                        .mapToObj(nonDetects::value)
                        .toList(),
                nonDetects.size(),
                nonDetects.size() == 0 ? Double.NaN : nonDetects.value(nonDetects.size() - 1));
        double medcouple = Medcouple.of(sample, monitor);
        return new GroupSummary(
                name,
                counts,
                Descriptives.of(sample, medcouple),
                histogram.count(sample, nonDetects),
                Boxplot.of(sample, 0),
                Boxplot.of(sample, medcouple));
    }

    private IntStream of(Censoring kind, int[] rows) {
        return Arrays.stream(rows).filter(row -> observations.kind(row) == kind);
    }

    private long cases(Censoring kind, int[] rows) {
        return of(kind, rows).mapToLong(row -> (long) observations.weight(row)).sum();
    }
}
