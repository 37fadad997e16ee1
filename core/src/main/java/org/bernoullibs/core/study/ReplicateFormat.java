package org.bernoullibs.core.study;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.bernoullibs.core.run.RandomStreams;
import org.bernoullibs.core.simulate.Scenario;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.text.Wording;

/**
 * The table in which replicates travel between runs. Each row carries a hash of the settings and one of its own
 * numbers, so that neither another study's row nor a rounded one can slip into a merge.
 */
final class ReplicateFormat {
    static final int ROWS = 0;
    static final int SHAPE = 1;
    static final int REPLICATE = 2;
    static final int STATUS = 3;
    static final int FIRST_NUMBER = 4;

    private final List<Column> columns = new ArrayList<>();
    private final String studyId;

    ReplicateFormat(StudySettings settings) {
        columns.addAll(List.of(
                Column.integer("Rows"), Column.number("Shape"), Column.integer("Replicate"), Column.text("Status")));
        for (Parameter parameter : Parameter.of(settings.scenario())) {
            String name = parameter.component().id() + " " + parameter.term();
            columns.addAll(
                    List.of(Column.number(name), Column.number(name + " lower"), Column.number(name + " upper")));
        }
        columns.addAll(List.of(Column.text("Study"), Column.text("Checksum")));
        // The letters keep a spreadsheet or a CSV reader from taking a hash for a number.
        studyId = "s" + HexFormat.of().toHexDigits(hash(settings));
    }

    /** Of all that a replicate depends on besides its cell and number; so a study can be extended later. */
    private static long hash(StudySettings settings) {
        Scenario scenario = settings.scenario();
        long hash = add(
                settings.seed(),
                String.join(
                        " ",
                        scenario.structure().id(),
                        scenario.family().id(),
                        scenario.covariates().id(),
                        settings.inference().standardErrors().name(),
                        settings.inference().intervals().name(),
                        String.valueOf(
                                settings.penalized() && scenario.structure().hasLogit())));
        List<Double> scalars = List.of(
                scenario.limit(),
                scenario.family().degreesOfFreedom().orElse(0),
                settings.inference().level());
        List<Double> fixedShapes =
                scenario.shapes().subList(1, scenario.shapes().size());
        for (List<Double> numbers : List.of(scalars, fixedShapes, scenario.continuous(), scenario.logit())) {
            hash = add(hash, numbers.size());
            for (double number : numbers) {
                hash = add(hash, number);
            }
        }
        return hash;
    }

    private static long add(long hash, String text) {
        return text.chars().asLongStream().reduce(hash, (sum, letter) -> RandomStreams.mix(sum) ^ letter);
    }

    private static long add(long hash, double number) {
        return RandomStreams.mix(RandomStreams.mix(hash) ^ Double.doubleToLongBits(number + 0.0));
    }

    List<Column> columns() {
        return List.copyOf(columns);
    }

    String studyId() {
        return studyId;
    }

    static String checksum(Cell cell, int replicate, Fit fit) {
        long hash = add(add(add(add(0, fit.ending().id()), cell.rows()), cell.shape()), replicate);
        for (double number : fit.numbers()) {
            hash = add(hash, number);
        }
        return "k" + HexFormat.of().toHexDigits((int) hash);
    }

    Object[] cells(Cell cell, int replicate, Fit fit) {
        List<Object> cells = new ArrayList<>(
                List.of(cell.rows(), cell.shape(), replicate, fit.ending().id()));
        for (double number : fit.numbers()) {
            cells.add(number);
        }
        cells.add(studyId);
        cells.add(checksum(cell, replicate, fit));
        return cells.toArray();
    }

    /** Where each of the columns stands in a table, which may have others too. */
    int[] locate(List<Column> input) {
        List<String> names = input.stream().map(Column::name).toList();
        for (Column column : columns) {
            if (!names.contains(column.name())) {
                throw new InputException("The table to merge has no column " + Wording.quoted(column.name())
                        + ". It must be the table of replicates from a study with the same settings as this one.");
            }
        }
        return columns.stream().mapToInt(column -> names.indexOf(column.name())).toArray();
    }
}
