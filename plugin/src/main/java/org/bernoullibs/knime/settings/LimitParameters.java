package org.bernoullibs.knime.settings;

import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The detection limit of new rows, for a node that applies a fitted model. */
@LoadDefaultsForAbsentFields
public final class LimitParameters implements NodeParameters {

    @Widget(title = "Detection limit of the new rows", description = "Another limit stands for another assay.")
    @ValueSwitchWidget
    @ValueReference(SourceRef.class)
    Source source = Source.MODEL;

    @Widget(title = "Limit", description = "The detection limit of every row, in the response's unit.")
    @Effect(predicate = IsConstant.class, type = EffectType.SHOW)
    double value = 1;

    @Widget(title = "Limit column", description = "Each row's detection limit, in the response's unit.")
    @ChoicesProvider(ColumnChoices.class)
    @Effect(predicate = IsColumn.class, type = EffectType.SHOW)
    String column = ColumnChoices.NONE;

    /** Picks the settings that go with the chosen source. */
    public <S> S select(S ofModel, DoubleFunction<S> withConstant, Function<String, S> withColumn) {
        return switch (source) {
            case MODEL -> ofModel;
            case CONSTANT -> withConstant.apply(value);
            case COLUMN -> withColumn.apply(Required.column(column, "the limit column"));
        };
    }

    enum Source {
        @Label(value = "As in the model", description = "Found as it was in the table that the model was fitted to.")
        MODEL,
        @Label(value = "Constant", description = "One limit for all rows.")
        CONSTANT,
        @Label(value = "Column", description = "A column holds each row's limit.")
        COLUMN
    }

    interface SourceRef extends ParameterReference<Source> {}

    static final class IsConstant extends WhenChosen<Source> {
        IsConstant() {
            super(SourceRef.class, Source.CONSTANT);
        }
    }

    static final class IsColumn extends WhenChosen<Source> {
        IsColumn() {
            super(SourceRef.class, Source.COLUMN);
        }
    }
}
