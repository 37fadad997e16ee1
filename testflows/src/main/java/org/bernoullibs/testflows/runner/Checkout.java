package org.bernoullibs.testflows.runner;

import java.nio.file.Path;
import java.util.Objects;

/** The places that Maven tells the tests about. */
public final class Checkout {
    private Checkout() {}

    public static Path root() {
        return path("bernoullibs.root");
    }

    /** Returns the folder of public data and reference values, which may be absent. */
    public static Path shared() {
        return path("bernoullibs.shared");
    }

    public static Path updateSite() {
        return path("bernoullibs.site");
    }

    /** Returns the folder for sandboxes. They outlive the tests, so that logs and workflows can be looked at. */
    public static Path work() {
        return path("bernoullibs.work");
    }

    private static Path path(String property) {
        String value = Objects.requireNonNull(System.getProperty(property), "Set -D" + property);
        return Path.of(value).toAbsolutePath().normalize();
    }
}
