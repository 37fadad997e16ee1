package org.bernoullibs.core.predict;

import java.util.List;
import org.bernoullibs.core.data.DataReport;
import org.bernoullibs.core.data.Design;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.input.CovariateSettings;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.input.Limit;
import org.bernoullibs.core.input.ResponseSettings;
import org.bernoullibs.core.input.RowReader;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ColumnType;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.Row;
import org.bernoullibs.core.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Finds a new row's detection limit: the one in the settings; else as the model's own table was read; else the one limit
 * that all non-detects in that table had.
 */
final class RowLimits {
    private final Family family;
    private final @Nullable RowReader reader;
    private final double fallback;

    RowLimits(FittedModel model, PredictSettings settings, List<Column> input, RowReader asTrained, boolean needed) {
        checkColumn(settings, input);
        family = model.estimate().spec().family();
        DataReport data = model.data();
        if (settings.limit().isPresent()) {
            reader = null;
            fallback = settings.limit().getAsDouble();
            if (family.logScale() && fallback <= 0) {
                throw notPositive("The limit", fallback);
            }
        } else if (!needed) {
            reader = null;
            fallback = Double.NaN;
        } else if (settings.limitColumn().isPresent()) {
            reader = columnReader(model.settings(), settings.limitColumn().get(), input);
            fallback = Double.NaN;
        } else {
            reader = asTrained;
            fallback = data.distinctLimits() == 1 ? data.limits().get(0) : Double.NaN;
        }
    }

    static void checkColumn(PredictSettings settings, List<Column> input) {
        settings.limitColumn().ifPresent(name -> {
            if (input.stream().noneMatch(column -> column.name().equals(name) && column.type() != ColumnType.BOOLEAN)) {
                throw new InputException("The table has no column " + Wording.quoted(name)
                        + " of numbers or text (the limit column). Choose another, or give a constant limit.");
            }
        });
    }

    /** NaN where it is unknown, or where no prediction needs it. */
    double of(Row row) {
        double limit = reader == null ? Double.NaN : reader.limit(row);
        if (limit <= 0 && family.logScale()) {
            throw notPositive("The limit of " + row.place(), limit);
        }
        return Double.isNaN(limit) ? fallback : limit;
    }

    /** The response goes by a name that the table lacks, since the limit in a text such as "&lt;0.5" must not win here. */
    private static RowReader columnReader(DataSettings trained, String name, List<Column> input) {
        int longest =
                input.stream().mapToInt(column -> column.name().length()).max().orElse(0);
        ResponseSettings response = ResponseSettings.of("?".repeat(longest + 1)).withLimit(Limit.column(name));
        Design none = new Design(List.of());
        return RowReader.bind(
                none, none, DataSettings.of(response, CovariateSettings.NONE).withText(trained.text()), input);
    }

    private InputException notPositive(String subject, double limit) {
        return new InputException(subject + " is " + Wording.exact(limit) + ", but the " + family.label()
                + " family needs a limit above 0. Give the laboratory's detection limit.");
    }
}
