package org.bernoullibs.cli.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a JSON list with one object on each line. */
public final class JsonRows implements RowWriter {
    private final Writer out;
    private final List<String> keys;
    private boolean started;

    public JsonRows(Writer out, List<String> keys) {
        this.out = out;
        this.keys = keys;
    }

    @Override
    public void add(List<? extends @Nullable Object> cells) throws IOException {
        out.write(started ? ",\n" : "[\n");
        started = true;
        Json.object(new JsonWriter(out), keys, cells);
    }

    @Override
    public void finish() throws IOException {
        out.write(started ? "\n]\n" : "[]\n");
    }
}
