package org.knime.core.webui.page;

import java.util.function.Supplier;

/** Declares what the plugin needs of Page, for the compiler only. */
public class Page {
    Page() {}

    public static RequireFromFileOrString create() {
        throw new UnsupportedOperationException();
    }

    /** Declares StringSupplier. */
    public interface StringSupplier extends Supplier<String> {}

    /** Declares RequireFromFileOrString. */
    public interface RequireFromFileOrString {
        default RequireRelativePath fromString(StringSupplier content) {
            throw new UnsupportedOperationException();
        }
    }

    /** Declares RequireRelativePath. */
    public interface RequireRelativePath {
        Page relativePath(String path);
    }
}
