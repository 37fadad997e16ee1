package org.bernoullibs.knime.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bernoullibs.core.simulate.Simulator;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ColumnType;
import org.bernoullibs.core.text.Wording;
import org.bernoullibs.knime.node.Guess;
import org.bernoullibs.knime.settings.ResponseParameters.LimitSource;
import org.bernoullibs.knime.table.Specs;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.port.PortObjectSpec;

/** First settings for a new node, from the names, types and domains of its input's columns. */
public final class Guesses {

    private static final Set<String> LIMIT = Set.of("limit", "lod", "loq", "lloq", "dl", "mdl", "rl");
    /** Words that also tell which way a flag points. A bare "flag" does not. */
    private static final Set<String> NON_DETECT_FLAG =
            Set.of("nondetect", "nd", "censored", "cens", "cen", "bdl", "blq", "qualifier");

    private static final Set<String> DETECT_FLAG = Set.of("is", "detect", "detected", "flag");
    private static final Set<String> RESPONSE =
            Set.of("value", "result", "response", "titre", "titer", "concentration", "conc", "antibody", "y");

    private final DataTableSpec spec;
    private final List<Column> columns;

    public Guesses(PortObjectSpec input) {
        spec = (DataTableSpec) input;
        List<Column> all = Specs.columns(input);
        // A simulation from a model comes beside the observed columns, and is what the user means to fit.
        List<Column> simulated = all.stream()
                .filter(column -> column.name().startsWith("Simulated "))
                .toList();
        columns = simulated.size() >= 3 ? simulated : all;
    }

    /** Sets the response and its censoring, and says what was set. Empty where no column could be a response. */
    public Optional<Guess> response(ResponseParameters fresh) {
        Optional<Column> flag = first(column -> isFlag(column) && column.type() != ColumnType.NUMBER);
        Optional<Column> limit = first(column ->
                isNamed(column, LIMIT) && !isFlag(column) && !words(column).contains("upper"));
        Predicate<Column> free = column -> column.type() != ColumnType.BOOLEAN
                && !flag.equals(Optional.of(column))
                && !limit.equals(Optional.of(column));
        return first(free.and(column -> isNamed(column, RESPONSE)))
                .or(() -> first(free.and(this::showsNonDetects)))
                .or(() -> first(free.and(column -> column.type() == ColumnType.NUMBER)))
                .or(() -> last(free.and(column ->
                        column.type() == ColumnType.TEXT && valuesOf(column).isEmpty())))
                .or(() -> last(free))
                .map(response -> set(fresh, response, flag, limit));
    }

    private Guess set(ResponseParameters fresh, Column response, Optional<Column> flag, Optional<Column> limit) {
        StringBuilder said = new StringBuilder("Guessed the response \"" + response.name() + "\"");
        fresh.column = response.name();
        boolean senseIsOpen = flag.isPresent() && !isNamed(flag.get(), NON_DETECT_FLAG);
        if (flag.isPresent()) {
            fresh.flagColumn = flag.get().name();
            said.append(", the flag column \"").append(fresh.flagColumn).append('"');
        }
        if (senseIsOpen) {
            fresh.flagReversed = flag.filter(this::marksDetects).isPresent();
            said.append(" (true or 1 marks a ").append(fresh.flagReversed ? "detect)" : "non-detect)");
        }
        if (limit.isPresent()) {
            fresh.limitSource = LimitSource.COLUMN;
            fresh.limitColumn = limit.get().name();
            said.append(", the limit column \"").append(fresh.limitColumn).append('"');
        } else if (flag.isEmpty()
                && spec.getColumnSpec(response.name()).getDomain().getLowerBound() instanceof DoubleValue least
                && least.getDoubleValue() > 0) {
            fresh.limitSource = LimitSource.CONSTANT;
            fresh.limit = least.getDoubleValue();
            said.append(", and its smallest value, ")
                    .append(Wording.exact(fresh.limit))
                    .append(", as the limit");
        }
        return new Guess(
                said + ". Check this in the dialog.", senseIsOpen || fresh.limitSource == LimitSource.CONSTANT);
    }

    /** Only the Simulator's covariates are taken: among real columns, an ID or a second analyte would be too. */
    public void covariates(CovariateParameters fresh) {
        if (Stream.of(Simulator.VALUE, Simulator.NON_DETECT, Simulator.LIMIT).allMatch(spec::containsName)) {
            fresh.continuous = columns.stream()
                    .map(Column::name)
                    .filter(name -> name.matches("x\\d*"))
                    .toArray(String[]::new);
            fresh.logit = fresh.continuous.clone();
        }
    }

    private Optional<Column> first(Predicate<Column> test) {
        return columns.stream().filter(test).findFirst();
    }

    private Optional<Column> last(Predicate<Column> test) {
        return columns.stream().filter(test).reduce((earlier, later) -> later);
    }

    private boolean showsNonDetects(Column column) {
        return valuesOf(column).stream().anyMatch(value -> value.toString().matches("[<≤]\\s*[\\d.,]+"));
    }

    /** KNIME lists the values of a category, and none where there are as many as a measurement has. */
    private Set<DataCell> valuesOf(Column column) {
        return Objects.requireNonNullElse(
                spec.getColumnSpec(column.name()).getDomain().getValues(), Set.of());
    }

    private static boolean isFlag(Column column) {
        return isNamed(column, NON_DETECT_FLAG) || words(column).contains("flag");
    }

    /** Such as detect_flag. Any further word may turn the sense again, as "below" or "not" does. */
    private boolean marksDetects(Column flag) {
        // Among qualifiers such as U a blank is a detect, which reversing would turn into a missing value.
        boolean saysYes = flag.type() != ColumnType.TEXT
                || valuesOf(flag).stream().anyMatch(value -> value.toString().matches("(?i)y|yes|t|true|1"));
        return saysYes && isNamed(flag, Set.of("detect", "detected")) && DETECT_FLAG.containsAll(words(flag));
    }

    private static boolean isNamed(Column column, Set<String> names) {
        return words(column).stream().anyMatch(names::contains);
    }

    private static List<String> words(Column column) {
        String spaced =
                column.name().replaceAll("(\\p{Ll})(\\p{Lu}\\p{Ll})", "$1 $2").toLowerCase(Locale.ROOT);
        return Arrays.stream(spaced.replaceAll("non[ _-]detect", "nondetect").split("\\P{L}+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
