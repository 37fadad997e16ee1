package org.bernoullibs.testflows.runner;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Compiles src/driver against the KNIME at hand, since Maven may have built everything else without one. */
final class DriverBundle {
    static final String APPLICATION = "org.bernoullibs.testflows.driver.application";

    private static @Nullable Path jar;

    private DriverBundle() {}

    static synchronized Path jar(Installation knime) throws IOException {
        if (jar == null) {
            jar = build(knime);
        }
        return jar;
    }

    private static Path build(Installation knime) throws IOException {
        Path sources = Checkout.root().resolve("testflows/src");
        Path classes = Folders.emptied(Checkout.work().resolve("driver"));
        List<String> classPath = new ArrayList<>(List.of(System.getProperty("java.class.path")));
        knime.apiClassPath().forEach(entry -> classPath.add(entry.toString()));

        List<String> arguments = new ArrayList<>(List.of("--release", "17", "-encoding", "UTF-8", "-proc:none", "-g"));
        arguments.addAll(List.of("-d", classes.toString(), "-cp", String.join(File.pathSeparator, classPath)));
        for (String folder : List.of("driver/java", "main/java/org/bernoullibs/testflows/protocol")) {
            Folders.filesIn(sources.resolve(folder)).forEach(file -> arguments.add(file.toString()));
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        if (ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new)) != 0) {
            throw new IOException("The driver does not compile against " + knime.home() + ":\n"
                    + messages.toString(StandardCharsets.UTF_8));
        }
        Folders.copy(sources.resolve("driver/resources"), classes);
        Path archive = classes.resolveSibling("driver.jar");
        Folders.zip(classes, archive, "");
        return archive;
    }
}
