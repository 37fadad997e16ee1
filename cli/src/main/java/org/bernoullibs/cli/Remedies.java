package org.bernoullibs.cli;

import java.util.ArrayList;
import java.util.List;
import org.bernoullibs.core.input.Setting;
import picocli.CommandLine.Model.CommandSpec;

/** Names the flags behind the settings that an error's message gives in words. */
final class Remedies {
    private Remedies() {}

    /** A command that applies a model lacks most of these flags, and would refuse them: the model holds them. */
    static String hint(List<Setting> settings, CommandSpec command) {
        List<String> own = new ArrayList<>();
        List<String> stored = new ArrayList<>();
        for (Setting setting : settings) {
            String flags = flags(setting);
            String first = flags.split("[ ,]", -1)[0];
            (command.findOption(first) == null ? stored : own).add(flags);
        }
        List<String> hints = new ArrayList<>();
        if (!own.isEmpty()) {
            hints.add("See " + String.join(", ", own) + ".");
        }
        if (!stored.isEmpty()) {
            hints.add("The model holds " + String.join(", ", stored) + "; to change that, fit it again.");
        }
        return "(" + String.join(" ", hints) + ")";
    }

    private static String flags(Setting setting) {
        return switch (setting) {
            case LIMIT -> "--limit, --limit-column";
            case UPPER_LIMIT -> "--upper-limit, --upper-limit-column";
            case FLAG_CODES -> "--flag-code, --reverse-flag";
            case NON_DETECT_WORDS -> "--non-detect-word";
            case MISSING_WORDS -> "--missing-word";
            case LEVEL_WORDS -> "--keep-word";
            case DECIMAL_MARK -> "--decimal point, --decimal comma";
            case CATEGORICAL -> "--categorical";
            case MISSING_ROWS -> "--missing drop";
        };
    }
}
