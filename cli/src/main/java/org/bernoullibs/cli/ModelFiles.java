package org.bernoullibs.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.bernoullibs.cli.file.FileErrors;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.input.DecimalMark;
import org.bernoullibs.core.input.TextSettings;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.ModelJson;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.Table;
import org.jspecify.annotations.Nullable;

/** A stored model with a new file to apply it to. The file is read as the model's was, but for the user's flags. */
record ModelFiles(FittedModel model, Table table) {
    /** Above the size of a model with the most parameters allowed. */
    private static final long MAX_BYTES = 256L << 20;

    /** A limit column that the user named is looked for in the file as the model's columns are. */
    static ModelFiles open(
            Session session, Path modelFile, Path file, FileOptions options, @Nullable String limitColumn) {
        FittedModel stored = read(session.readable(modelFile), modelFile);
        Set<String> wanted = new HashSet<>(stored.settings().columns());
        if (limitColumn != null) {
            wanted.add(limitColumn);
        }
        Table table = session.table(file, options.format(), wanted);
        return new ModelFiles(stored, table).with(options.text(stored.settings().text()));
    }

    /** Rows that are streamed cannot wait for their column to show its decimal mark, so it is looked for first. */
    ModelFiles forStreaming(FileOptions options) {
        DecimalMark found = options.decimal == null ? DecimalMark.shownBy(table, model.settings()) : DecimalMark.AUTO;
        return found == DecimalMark.AUTO ? this : with(model.settings().text().withDecimalMark(found));
    }

    private ModelFiles with(TextSettings text) {
        DataSettings settings = model.settings().withText(text);
        return new ModelFiles(new FittedModel(settings, model.data(), model.estimate(), model.warnings()), table);
    }

    private static FittedModel read(Path file, Path name) {
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw new InputException("It is too large to be a model. The model comes first, then the table.");
            }
            byte[] bytes = Files.readAllBytes(file);
            // Windows PowerShell turns a text that passes through it into UTF-16.
            Charset charset =
                    bytes.length > 0 && bytes[0] == (byte) 0xFF ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
            return ModelJson.read(new String(bytes, charset));
        } catch (IOException e) {
            throw FileErrors.of("read", name, e);
        } catch (InputException e) {
            throw new InputException("Cannot read the model \"" + name + "\". " + e.getMessage(), e);
        }
    }
}
