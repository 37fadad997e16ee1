package org.bernoullibs.core.simulate;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.bernoullibs.core.data.DataReport;
import org.bernoullibs.core.data.Design;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.input.Limit;
import org.bernoullibs.core.input.ResponseSettings;
import org.bernoullibs.core.input.RowReader;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.Columns;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.Row;
import org.bernoullibs.core.text.Wording;

/** Finds the limit at which a simulated row is censored: the user's, else the model's, else that of its data. */
final class SimulationLimit {
    private final RowReader reader;
    private final Family family;
    private final double fallback;
    private final AtomicBoolean fellBack = new AtomicBoolean();

    SimulationLimit(FittedModel model, ModelSimulateSettings settings, List<Column> input) {
        family = model.estimate().spec().family();
        settings.limit().ifPresent(limit -> Scenario.checkLimit(family, limit));
        Design none = new Design(List.of());
        reader = RowReader.bind(none, none, source(model.settings(), settings, input), input);
        DataReport data = model.data();
        if (reader.hasLimit()) {
            fallback = Double.NaN;
        } else if (data.distinctLimits() == 1) {
            fallback = data.limits().get(0);
        } else {
            throw new InputException("Simulation needs a limit for every row, but the model's data had "
                    + (data.distinctLimits() == 0 ? "none" : Wording.count(data.distinctLimits(), "different limit"))
                    + model.settings()
                            .response()
                            .limit()
                            .columnName()
                            .map(name -> ", and the table has no column " + Wording.quoted(name))
                            .orElse("")
                    + ". Give a limit or a limit column.");
        }
    }

    private static DataSettings source(DataSettings ofTheModel, ModelSimulateSettings settings, List<Column> input) {
        String column = settings.limitColumn();
        if (column == null && settings.limit().isEmpty()) {
            return ofTheModel;
        }
        // With a response that the table lacks, no "<0.5" in it can overrule the limit that the user chose.
        String absent = Columns.appendedTo(input, List.of(Column.text("Response")))
                .get(0)
                .name();
        Limit chosen = column == null ? Limit.of(settings.limit().getAsDouble()) : Limit.column(column);
        return ofTheModel.withResponse(ResponseSettings.of(absent).withLimit(chosen));
    }

    Set<String> columns() {
        return reader.columns();
    }

    /** The row's limit; NaN where its cell in the limit column is missing. */
    double of(Row row) {
        double limit = reader.limit(row);
        if (Double.isNaN(limit) && !Double.isNaN(fallback)) {
            fellBack.lazySet(true);
            limit = fallback;
        }
        if (family.logScale() && limit <= 0) {
            throw new InputException("The limit in " + row.place() + " is " + Wording.exact(limit) + ", but the "
                    + family.label() + " family needs limits above 0. Correct it, or give another limit.");
        }
        return limit;
    }

    List<String> warnings() {
        return fellBack.get()
                ? List.of("No limit was given, so the only one in the model's data was used: " + Wording.exact(fallback)
                        + ".")
                : List.of();
    }
}
