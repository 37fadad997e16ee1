package org.bernoullibs.core.input;

import java.util.List;
import org.bernoullibs.core.table.InputException;
import org.jspecify.annotations.Nullable;

/**
 * How to read the response and its censoring.
 *
 * @param nonDetectWords words for a non-detect beyond the built-in ones
 * @param upperBoundColumn makes the response a lower bound, and each row an interval up to this column's value
 * @param dilutionFactor d, which makes a detected titre t the interval from t to d·t
 */
public record ResponseSettings(
        String column,
        Limit limit,
        @Nullable FlagSettings flag,
        List<String> nonDetectWords,
        Limit upperLimit,
        @Nullable String upperBoundColumn,
        @Nullable Double dilutionFactor) {

    public ResponseSettings {
        nonDetectWords = List.copyOf(nonDetectWords);
        if (dilutionFactor != null && !(dilutionFactor > 1 && Double.isFinite(dilutionFactor))) {
            throw new InputException("The dilution factor must be above 1, such as 2 for two-fold dilutions, but is "
                    + Phrases.number(dilutionFactor) + ".");
        }
        if (dilutionFactor != null && upperBoundColumn != null) {
            throw new InputException("Give intervals by an upper-bound column or by a dilution factor, not by both.");
        }
        if (limit instanceof Limit.Constant lower
                && upperLimit instanceof Limit.Constant upper
                && upper.value() <= lower.value()) {
            throw new InputException("The upper limit, " + Phrases.number(upper.value())
                    + ", must lie above the detection limit, " + Phrases.number(lower.value()) + ".");
        }
    }

    /** A response whose own text says what is a non-detect. */
    public static ResponseSettings of(String column) {
        return new ResponseSettings(column, Limit.NONE, null, List.of(), Limit.NONE, null, null);
    }

    public ResponseSettings withLimit(Limit value) {
        return new ResponseSettings(column, value, flag, nonDetectWords, upperLimit, upperBoundColumn, dilutionFactor);
    }

    public ResponseSettings withFlag(@Nullable FlagSettings value) {
        return new ResponseSettings(column, limit, value, nonDetectWords, upperLimit, upperBoundColumn, dilutionFactor);
    }

    public ResponseSettings withNonDetectWords(List<String> value) {
        return new ResponseSettings(column, limit, flag, value, upperLimit, upperBoundColumn, dilutionFactor);
    }

    public ResponseSettings withUpperLimit(Limit value) {
        return new ResponseSettings(column, limit, flag, nonDetectWords, value, upperBoundColumn, dilutionFactor);
    }

    public ResponseSettings withUpperBoundColumn(@Nullable String value) {
        return new ResponseSettings(column, limit, flag, nonDetectWords, upperLimit, value, dilutionFactor);
    }

    public ResponseSettings withDilutionFactor(@Nullable Double value) {
        return new ResponseSettings(column, limit, flag, nonDetectWords, upperLimit, upperBoundColumn, value);
    }
}
