package org.bernoullibs.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.bernoullibs.cli.output.PlainText;
import org.bernoullibs.core.input.SettingException;
import org.bernoullibs.core.table.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. */
@Command(
        name = "bernoulli-bs",
        description = "Regression for measurements with a detection limit and many non-detects.",
        footer = "%nFor a command's flags: bernoulli-bs COMMAND --help",
        synopsisSubcommandLabel = "COMMAND",
        usageHelpWidth = 110)
public final class Main {
    static final int FAILED = 1;
    static final int USAGE = 2;
    static final int BUG = 70;
    /** What a shell reports for a program that SIGPIPE ended. */
    static final int READER_GONE = 141;

    private static final String HEAP_HINT = " The launcher takes that option from JAVA_OPTS.";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] args) {
        // A stale DISPLAY would otherwise break whatever touches AWT.
        System.setProperty("java.awt.headless", "true");
        System.exit(run(Terminal.system(), args));
    }

    static int run(Terminal terminal, String... args) {
        try {
            return dispatch(terminal, parser(args.length == 0 ? "" : args[0]).parseArgs(args));
        } catch (ParameterException e) {
            return fail(terminal, USAGE, usage(e));
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            return fail(terminal, FAILED, message + (message.contains("-Xmx") ? HEAP_HINT : ""));
        } catch (Session.ReaderGoneException e) {
            return READER_GONE;
        } catch (OutOfMemoryError e) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return fail(
                    terminal,
                    FAILED,
                    "Java ran out of memory, with a heap of " + megabytes + " MB. Start it with a larger one, such as"
                            + " -Xmx" + (megabytes / 512 + 1) + "g, or use fewer rows or threads." + HEAP_HINT);
        } catch (RuntimeException | StackOverflowError e) {
            StackTraceElement[] trace = e.getStackTrace();
            String place = trace.length == 0 ? "" : " in " + trace[0];
            return fail(terminal, BUG, "This is a fault of the program, not of your data: " + e + place + ".");
        }
    }

    /** Reading a command's flags takes reflection and so time. Where one is named, the others are left out. */
    static CommandLine parser(String first) {
        List<Subcommand> all = List.of(
                new FitCommand(),
                new PredictCommand(),
                new ResidualsCommand(),
                new SummaryCommand(),
                new CompareCommand(),
                new SimulateCommand(),
                new StudyCommand());
        List<Subcommand> named = all.stream()
                .filter(command ->
                        command.getClass().getAnnotation(Command.class).name().equals(first))
                .toList();
        CommandLine line = new CommandLine(new Main());
        (named.isEmpty() ? all : named).forEach(line::addSubcommand);
        Values.register(line);
        // A column may be called @home.
        return line.setExpandAtFiles(false);
    }

    private static int dispatch(Terminal terminal, ParseResult parsed) {
        ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        PrintWriter out = new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8);
        if (parsed.isVersionHelpRequested()) {
            String version = Main.class.getPackage().getImplementationVersion();
            out.println("bernoulli-bs " + Objects.requireNonNullElse(version, "(not packaged)"));
        } else if (parsed.isUsageHelpRequested() || command.isUsageHelpRequested()) {
            command.commandSpec().commandLine().usage(out, Ansi.OFF);
        } else if (command.commandSpec().userObject() instanceof Subcommand subcommand) {
            try {
                subcommand.execute(terminal);
            } catch (SettingException e) {
                return fail(
                        terminal, FAILED, e.getMessage() + " " + Remedies.hint(e.remedies(), command.commandSpec()));
            }
        } else {
            parsed.commandSpec().commandLine().usage(terminal.err(), Ansi.OFF);
            return USAGE;
        }
        return 0;
    }

    private static String usage(ParameterException e) {
        String hint = e instanceof UnmatchedArgumentException unmatched
                        && !unmatched.getSuggestions().isEmpty()
                ? " Did you mean " + unmatched.getSuggestions().get(0) + "?"
                : "";
        return e.getMessage() + "." + hint + " See "
                + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.";
    }

    private static int fail(Terminal terminal, int status, String message) {
        terminal.err().println("Error: " + PlainText.printable(message));
        return status;
    }
}
