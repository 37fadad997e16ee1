package org.bernoullibs.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.bernoullibs.cli.output.CsvRows;
import org.bernoullibs.cli.output.Json;
import org.bernoullibs.cli.output.PlainText;
import org.bernoullibs.core.learn.LearnResult;
import org.bernoullibs.core.learn.ModelTables;
import org.bernoullibs.core.model.FittedModel;

/** A fit, for a script and for a reader. */
final class FitOutput {
    /** The sentences give the ratios that matter, so the table can stay narrow enough for a terminal. */
    private static final List<String> RATIO_COLUMNS =
            List.of("Ratio", "Ratio CI lower", "Ratio CI upper", "Ratio type");

    private FitOutput() {}

    /** What the flow variables join into a text is a list here. */
    static void json(Writer out, LearnResult result) throws IOException {
        FittedModel model = result.model();
        Map<String, Object> fields = Json.fields(ModelTables.variables(model));
        fields.put("limits", model.data().limits());
        fields.put("warnings", result.warnings());
        fields.put("coefficients", ModelTables.coefficients(model));
        fields.put("tests", result.testTable());
        Json.document(out, fields);
    }

    static void text(Writer out, LearnResult result) throws IOException {
        FittedModel model = result.model();
        out.write(model.estimate().spec().label() + ": "
                + model.estimate().statistics().status().id() + "\n\n");
        out.write(PlainText.table(ModelTables.coefficients(model), RATIO_COLUMNS));
        if (!result.tests().isEmpty()) {
            out.write("\n" + PlainText.table(result.testTable(), List.of()));
        }
        for (String sentence : result.sentences()) {
            out.write("\n" + PlainText.paragraph(sentence));
        }
    }

    static void covariance(Writer out, FittedModel model) throws IOException {
        new CsvRows(out, ModelTables.COVARIANCE_COLUMNS).finish(ModelTables.covariance(model));
    }
}
