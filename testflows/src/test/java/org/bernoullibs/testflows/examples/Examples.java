package org.bernoullibs.testflows.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.bernoullibs.testflows.RealKnime;
import org.bernoullibs.testflows.protocol.Flow;
import org.bernoullibs.testflows.runner.Checkout;
import org.bernoullibs.testflows.runner.Session;
import org.bernoullibs.testflows.runner.Workflow;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The files of examples/workflows. With -Drewrite, this extension saves them anew before the first test. */
final class Examples implements BeforeAllCallback {
    static final Path FOLDER = Checkout.root().resolve("examples/workflows");

    private static boolean rewritten;

    static List<Flow> plans() throws IOException {
        return List.of(
                DesktopExamples.vaccineStudy(),
                DesktopExamples.laboratoryExport(),
                DesktopExamples.powerStudy(),
                ScheduledExamples.fit(),
                ScheduledExamples.scoring());
    }

    static Path file(String name) {
        return FOLDER.resolve(name.toLowerCase(Locale.ROOT).replace(' ', '-') + ".knwf");
    }

    @Override
    public void beforeAll(ExtensionContext context) throws Exception {
        if (Boolean.getBoolean("rewrite") && !rewritten) {
            rewritten = true;
            try (Session knime = new Session(RealKnime.sandbox("rewrite-examples"))) {
                rewrite(knime);
            }
        }
    }

    private static void rewrite(Session knime) throws Exception {
        byte[] model;
        try (Workflow fit = knime.create(ScheduledExamples.fit()).execute()) {
            model = Files.readAllBytes(fit.folder().resolve("data").resolve(ScheduledExamples.SAVED_MODEL));
        }
        for (Flow plan : plans()) {
            try (Workflow workflow = knime.create(plan)) {
                if (plan.variables().containsKey("model")) {
                    Files.write(workflow.folder().resolve("data").resolve(ScheduledExamples.CARRIED_MODEL), model);
                }
                workflow.export(file(plan.name()));
            }
        }
    }
}
