package org.bernoullibs.knime.node;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.bernoullibs.report.Notice;
import org.jspecify.annotations.Nullable;

/**
 * A view's page. It is drawn when first shown or saved, which spares the iterations of a loop, and is saved as
 * finished HTML, which any later release can show.
 */
final class StoredPage {

    private static final String FILE = "view.html";

    private @Nullable Supplier<String> source;

    synchronized void set(@Nullable Supplier<String> page) {
        source = page;
    }

    synchronized String html() {
        if (source == null) {
            return Notice.page("No result", "Execute the node to see its result.");
        }
        String html = source.get();
        source = () -> html;
        return html;
    }

    synchronized void save(Path folder) throws IOException {
        if (source != null) {
            Files.writeString(folder.resolve(FILE), html());
        }
    }

    synchronized void load(Path folder) throws IOException {
        Path file = folder.resolve(FILE);
        if (Files.exists(file)) {
            String html = Files.readString(file);
            source = () -> html;
        }
    }
}
