package org.bernoullibs.knime.port;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.bernoullibs.core.table.InputException;

/** One JSON text as the only entry of a port's archive. */
final class JsonEntry {

    private JsonEntry() {}

    static void write(ZipOutputStream out, String name, String json) throws IOException {
        out.putNextEntry(new ZipEntry(name));
        out.write(json.getBytes(StandardCharsets.UTF_8));
        out.closeEntry();
    }

    static <T> T read(ZipInputStream in, String name, Function<String, T> parser) throws IOException {
        ZipEntry entry = in.getNextEntry();
        if (entry == null || !entry.getName().equals(name)) {
            throw new IOException("The stored Bernoulli/BS model is damaged: it lacks " + name + ". Fit it again.");
        }
        try {
            return parser.apply(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (InputException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
