package org.bernoullibs.testflows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bernoullibs.testflows.runner.Checkout;
import org.bernoullibs.testflows.runner.Installation;
import org.bernoullibs.testflows.runner.Sandbox;
import org.bernoullibs.testflows.runner.Session;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Runs a test class only where there is a KNIME, and says so loudly where there is none. A parameter of type {@link
 * Session} gets the one KNIME that the tests share.
 */
public final class RealKnime implements ExecutionCondition, ParameterResolver {
    private static final String NO_KNIME = "No KNIME was found, so the nodes were NOT tested."
            + " Give one with -Dknime=DIRECTORY, KNIME_HOME, or knime on the PATH.";

    public static Installation installation() {
        return Installation.find().orElseThrow();
    }

    /** Returns a new private KNIME, in a folder of this name under testflows/target/sandboxes. */
    public static Sandbox sandbox(String name) throws IOException {
        return new Sandbox(
                installation(), Checkout.updateSite(), Checkout.work().resolve(name));
    }

    /** Returns a file of the shared folder, or skips the test where it is absent. */
    public static Path sharedFile(String name) {
        Path file = Checkout.shared().resolve(name);
        skipUnless(Files.exists(file), file + " is absent. Give the shared folder with -Dbernoullibs.shared.");
        return file;
    }

    public static void skipUnless(boolean possible, String reason) {
        if (!possible) {
            announce(reason);
            Assumptions.abort(reason);
        }
    }

    private static void announce(String reason) {
        String rule = "!".repeat(100);
        System.err.printf("%s%nSKIPPED: %s%n%s%n", rule, reason, rule);
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (Installation.find().isPresent()) {
            return ConditionEvaluationResult.enabled("KNIME was found");
        }
        announce(context.getDisplayName() + ". " + NO_KNIME);
        return ConditionEvaluationResult.disabled(NO_KNIME);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Session.class;
    }

    @Override
    public Session resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.create(RealKnime.class))
                .getOrComputeIfAbsent(Session.class, key -> startShared(), Session.class);
    }

    private static Session startShared() {
        try {
            return new Session(sandbox("shared"));
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
