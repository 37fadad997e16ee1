package org.bernoullibs.core.residual;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ResultTable;
import org.bernoullibs.core.text.Wording;

/**
 * The numbers behind the diagnostic plots, and the goodness-of-fit test.
 *
 * @param model the model's name in sentences and plots
 * @param logScale whether fitted values are best shown on a logarithmic axis
 * @param test empty where the envelope is switched off, or too few of its samples could be refitted
 * @param points in the table's order
 */
public record ModelChecks(
        String model,
        boolean logScale,
        long rowsUsed,
        List<QqPoint> qq,
        Optional<EnvelopeTest> test,
        List<RowPoint> points) {
    public static final List<Column> QQ_COLUMNS = List.of(
            Column.integer("Rank"),
            Column.number("Exp(1) quantile"),
            Column.number(Diagnostic.GCS.columnName()),
            Column.text("Censoring"),
            Column.number("Simulated median"),
            Column.number("Pointwise lower"),
            Column.number("Pointwise upper"),
            Column.number("Simultaneous lower"),
            Column.number("Simultaneous upper"),
            Column.bool("Outside"));

    public static final List<Column> POINT_COLUMNS = List.of(
            Column.integer("Row"),
            Column.text("Row key"),
            Column.text("Censoring"),
            Column.number("Fitted median (responders)"),
            Column.number(Diagnostic.GCS.columnName()),
            Column.number(Diagnostic.QUANTILE_RESIDUAL.columnName()),
            Column.number(Diagnostic.COOK_DISTANCE.columnName()),
            Column.number(Diagnostic.LOCAL_INFLUENCE.columnName()),
            Column.bool("Labelled"));

    public static final List<Column> TEST_COLUMNS = List.of(
            Column.number("p-value"),
            Column.integer("Replicates"),
            Column.integer("Failed replicates"),
            Column.bool("Refitted"));

    /** The flow variables, parallel to {@link #TEST_COLUMNS}. */
    public static final List<Column> VARIABLES = List.of(
            Column.number("envelope.pValue"),
            Column.integer("envelope.replicates"),
            Column.integer("envelope.failed"),
            Column.bool("envelope.refitted"));

    public ModelChecks {
        qq = List.copyOf(qq);
        points = List.copyOf(points);
    }

    /** Whether the points are only some of the rows used. */
    public boolean thinned() {
        return points.size() < rowsUsed;
    }

    /** The labelled rows, the largest Cook distance first. */
    public List<RowPoint> mostInfluential() {
        return points.stream()
                .filter(RowPoint::labelled)
                .sorted(Comparator.comparingDouble(RowPoint::cookDistance).reversed())
                .toList();
    }

    public ResultTable qqTable() {
        ResultTable.Builder table = ResultTable.builder(QQ_COLUMNS);
        for (QqPoint point : qq) {
            table.add(
                    point.rank(),
                    point.theoretical(),
                    point.observed(),
                    name(point.kind()),
                    point.median(),
                    point.pointwise().lower(),
                    point.pointwise().upper(),
                    point.simultaneous().lower(),
                    point.simultaneous().upper(),
                    test.isPresent() ? Boolean.valueOf(point.outside()) : null);
        }
        return table.build();
    }

    public ResultTable pointTable() {
        ResultTable.Builder table = ResultTable.builder(POINT_COLUMNS);
        for (RowPoint point : points) {
            table.add(
                    point.row(),
                    point.key(),
                    name(point.kind()),
                    point.fitted(),
                    point.gcs(),
                    point.quantileResidual(),
                    point.cookDistance(),
                    point.localInfluence(),
                    point.labelled());
        }
        return table.build();
    }

    private static String name(Censoring kind) {
        return switch (kind) {
            case EXACT -> "detect";
            case BELOW -> "non-detect";
            case ABOVE -> "above upper limit";
            case INTERVAL -> "interval";
        };
    }

    public ResultTable testTable() {
        return ResultTable.builder(TEST_COLUMNS)
                .add(variables().values().toArray())
                .build();
    }

    /** The values of {@link #VARIABLES}. Without a test, the p-value is NaN. */
    public Map<String, Object> variables() {
        EnvelopeTest shown = test.orElse(new EnvelopeTest(Double.NaN, Double.NaN, 0, 0, false));
        List<Object> values =
                List.of(shown.pValue(), (long) shown.replicates(), (long) shown.failed(), shown.refitted());
        Map<String, Object> variables = new LinkedHashMap<>();
        for (int j = 0; j < values.size(); j++) {
            variables.put(VARIABLES.get(j).name(), values.get(j));
        }
        return Collections.unmodifiableMap(variables);
    }

    /** The result in plain words, as plain text. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        test.ifPresent(result -> sentences.add(verdict(result)));
        List<String> leaders = mostInfluential().stream()
                .map(point -> Wording.quoted(point.key()) + " (" + Wording.number(point.cookDistance()) + ")")
                .toList();
        if (!leaders.isEmpty()) {
            sentences.add((leaders.size() == 1
                            ? "The row with the largest Cook distance is "
                            : "The rows with the largest Cook distances are ")
                    + Wording.list(leaders, 10) + ".");
        }
        if (thinned()) {
            sentences.add("The plots by row show " + Wording.whole(points.size()) + " of " + Wording.whole(rowsUsed)
                    + " rows: the most extreme, and an even sample of the rest.");
        }
        return sentences;
    }

    private String verdict(EnvelopeTest result) {
        return "The envelope test " + (result.rejects() ? "rejects" : "does not reject") + " the model (" + model
                + ") at the " + Wording.percent(1 - result.level()) + " level: p = " + Wording.number(result.pValue())
                + ", from " + Wording.count(result.replicates(), "simulated sample")
                + (result.refitted() ? ", each refitted." : ", not refitted, since the model comes from other data.");
    }
}
