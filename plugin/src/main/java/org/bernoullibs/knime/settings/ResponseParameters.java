package org.bernoullibs.knime.settings;

import java.util.HashMap;
import java.util.Map;
import org.bernoullibs.core.input.FlagMeaning;
import org.bernoullibs.core.input.FlagSettings;
import org.bernoullibs.core.input.Limit;
import org.bernoullibs.core.input.ResponseSettings;
import org.bernoullibs.core.table.InputException;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The response, and what marks its non-detects. */
@LoadDefaultsForAbsentFields
public final class ResponseParameters implements NodeParameters {

    @Widget(title = "Response column", description = """
            The measurements: numbers, or text as a laboratory sends it, such as <i>&lt;0.5</i>, <i>ND</i> or \
            <i>&gt;750000</i>.""")
    @ChoicesProvider(ColumnChoices.class)
    String column = ColumnChoices.NONE;

    @Widget(title = "Detection limit", description = """
            Where the limit comes from, unless a cell such as <i>&lt;0.5</i> states its own. With plain numbers and no \
            flag column, a value at or below its limit is a non-detect.""")
    @ValueSwitchWidget
    @ValueReference(LimitSourceRef.class)
    LimitSource limitSource = LimitSource.RESPONSE;

    @Widget(title = "Limit", description = "The detection limit of every row, in the response's unit.")
    @Effect(predicate = LimitIsConstant.class, type = EffectType.SHOW)
    double limit = 1;

    @Widget(title = "Limit column", description = "Each row's detection limit, in the response's unit.")
    @ChoicesProvider(ColumnChoices.class)
    @Effect(predicate = LimitIsColumn.class, type = EffectType.SHOW)
    String limitColumn = ColumnChoices.NONE;

    @Widget(title = "Non-detect flag column (optional)", description = """
            A column that decides which rows are non-detects: true, 1, <i>&lt;</i>, or a qualifier such as <i>U</i> or \
            <i>UJ</i> (<i>J</i> is a detect). An unknown code is an error.""")
    @ChoicesProvider(ColumnChoices.OrNone.class)
    @ValueReference(FlagColumnRef.class)
    String flagColumn = ColumnChoices.NONE;

    @Widget(
            title = "True or 1 marks a detect",
            description = "Reverses the flag, for a column that says \"detected\" and not \"censored\".")
    @Effect(predicate = NoFlag.class, type = EffectType.HIDE)
    boolean flagReversed;

    @Widget(
            title = "Own flag codes",
            description = "Codes beyond the built-in ones, or in their place.",
            advanced = true)
    @ArrayWidget(addButtonText = "Add flag code", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Effect(predicate = NoFlag.class, type = EffectType.HIDE)
    FlagCode[] flagCodes = {};

    @Widget(title = "Further words for a non-detect (with semicolons)", description = """
            <i>ND</i>, <i>&lt;LOD</i>, <i>BLQ</i>, <i>not detected</i> and their kin are known already, in any case \
            and spacing. Give any others with semicolons between them.""", advanced = true)
    String nonDetectWords = "";

    @Widget(title = "Upper limit", description = """
            A value at or above the upper limit is known only to exceed it. A cell such as <i>&gt;750000</i> states \
            its own.""", advanced = true)
    @ValueSwitchWidget
    @ValueReference(UpperSourceRef.class)
    LimitSource upperLimitSource = LimitSource.RESPONSE;

    @Widget(title = "Upper limit value", description = "The upper limit of every row.", advanced = true)
    @Effect(predicate = UpperIsConstant.class, type = EffectType.SHOW)
    double upperLimit = 1000;

    @Widget(title = "Upper limit column", description = "Each row's upper limit.", advanced = true)
    @ChoicesProvider(ColumnChoices.class)
    @Effect(predicate = UpperIsColumn.class, type = EffectType.SHOW)
    String upperLimitColumn = ColumnChoices.NONE;

    @Widget(title = "Detects are", description = "Whether a detect is a value or an interval.", advanced = true)
    @ValueSwitchWidget
    @ValueReference(DetectsRef.class)
    Detects detects = Detects.EXACT;

    @Widget(title = "Upper bound column", description = "The upper end of each row's interval.", advanced = true)
    @ChoicesProvider(ColumnChoices.class)
    @Effect(predicate = DetectsAreIntervals.class, type = EffectType.SHOW)
    String upperBoundColumn = ColumnChoices.NONE;

    @Widget(title = "Dilution factor", description = "2 for two-fold dilutions.", advanced = true)
    @Effect(predicate = DetectsAreTitres.class, type = EffectType.SHOW)
    double dilutionFactor = 2;

    public ResponseSettings toSettings() {
        return ResponseSettings.of(Required.column(column, "the response column"))
                .withLimit(limit(limitSource, limit, limitColumn, "the limit column"))
                .withFlag(flag())
                .withNonDetectWords(WordList.words(nonDetectWords))
                .withUpperLimit(limit(upperLimitSource, upperLimit, upperLimitColumn, "the upper limit column"))
                .withUpperBoundColumn(
                        detects == Detects.INTERVALS
                                ? Required.column(upperBoundColumn, "the upper bound column")
                                : null)
                .withDilutionFactor(detects == Detects.TITRES ? Double.valueOf(dilutionFactor) : null);
    }

    private static Limit limit(LimitSource source, double value, String name, String role) {
        return switch (source) {
            case RESPONSE -> Limit.NONE;
            case CONSTANT -> Limit.of(value);
            case COLUMN -> Limit.column(Required.column(name, role));
        };
    }

    private @Nullable FlagSettings flag() {
        String name = ColumnChoices.chosen(flagColumn);
        if (name == null) {
            return null;
        }
        Map<String, FlagMeaning> codes = new HashMap<>();
        for (FlagCode entry : flagCodes) {
            if (codes.put(entry.code, entry.meaning) != null) {
                throw new InputException("The flag code \"" + entry.code + "\" is listed twice. Remove one entry.");
            }
        }
        return new FlagSettings(name, codes, flagReversed);
    }

    enum LimitSource {
        @Label(value = "In the response", description = "Each censored cell states it, or is flagged and holds it.")
        RESPONSE,
        @Label(value = "Constant", description = "One limit for all rows.")
        CONSTANT,
        @Label(value = "Column", description = "A column holds each row's limit.")
        COLUMN
    }

    enum Detects {
        @Label(value = "Exact", description = "The value is as measured.")
        EXACT,
        @Label(value = "Intervals", description = "The response is the lower bound, and another column the upper one.")
        INTERVALS,
        @Label(value = "Titres", description = "A titre t lies between t and t times the dilution factor.")
        TITRES
    }

    @LoadDefaultsForAbsentFields
    static final class FlagCode implements NodeParameters {
        @Widget(title = "Flag code", description = "The code as it stands in the flag column.")
        String code = "";

        @Widget(title = "Meaning", description = """
                What the code says of its row. <i>Above</i> is above an upper limit, and <i>Missing</i> a result \
                that is not usable.""")
        FlagMeaning meaning = FlagMeaning.NON_DETECT;
    }

    interface LimitSourceRef extends ParameterReference<LimitSource> {}

    interface UpperSourceRef extends ParameterReference<LimitSource> {}

    interface FlagColumnRef extends ParameterReference<String> {}

    interface DetectsRef extends ParameterReference<Detects> {}

    static final class LimitIsConstant extends WhenChosen<LimitSource> {
        LimitIsConstant() {
            super(LimitSourceRef.class, LimitSource.CONSTANT);
        }
    }

    static final class LimitIsColumn extends WhenChosen<LimitSource> {
        LimitIsColumn() {
            super(LimitSourceRef.class, LimitSource.COLUMN);
        }
    }

    static final class UpperIsConstant extends WhenChosen<LimitSource> {
        UpperIsConstant() {
            super(UpperSourceRef.class, LimitSource.CONSTANT);
        }
    }

    static final class UpperIsColumn extends WhenChosen<LimitSource> {
        UpperIsColumn() {
            super(UpperSourceRef.class, LimitSource.COLUMN);
        }
    }

    static final class DetectsAreIntervals extends WhenChosen<Detects> {
        DetectsAreIntervals() {
            super(DetectsRef.class, Detects.INTERVALS);
        }
    }

    static final class DetectsAreTitres extends WhenChosen<Detects> {
        DetectsAreTitres() {
            super(DetectsRef.class, Detects.TITRES);
        }
    }

    static final class NoFlag implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getString(FlagColumnRef.class).isEqualTo(ColumnChoices.NONE);
        }
    }
}
