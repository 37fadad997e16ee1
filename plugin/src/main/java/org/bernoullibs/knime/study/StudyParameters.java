package org.bernoullibs.knime.study;

import java.util.List;
import org.bernoullibs.core.study.BoundaryFits;
import org.bernoullibs.core.study.ReplicateRange;
import org.bernoullibs.core.study.StudySettings;
import org.bernoullibs.knime.settings.InferenceParameters;
import org.bernoullibs.knime.settings.ModelParameters;
import org.bernoullibs.knime.settings.NumberList;
import org.bernoullibs.knime.settings.PlotParameters;
import org.bernoullibs.knime.settings.ScenarioParameters;
import org.bernoullibs.knime.settings.Sections;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

@LoadDefaultsForAbsentFields
final class StudyParameters implements NodeParameters {

    @Widget(title = "Sample sizes", description = "The rows in a simulated sample, with commas between them.")
    @Layout(Grid.class)
    String sizes = NumberList.text(StudySettings.DEFAULT.sizes());

    @Widget(title = "Shapes (alpha or sigma)", description = """
            True values of the family's spread, with commas between them. Each is run at each sample size.""")
    @Layout(Grid.class)
    String shapes = NumberList.text(StudySettings.DEFAULT.shapes());

    @Widget(title = "Replicates", description = """
            The samples for each pair of a size and a shape, in the whole study. With 5,000, a coverage of 95% has a \
            Monte Carlo error of 0.3 points.""")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Layout(Grid.class)
    int replicates = StudySettings.DEFAULT.replicates();

    @Widget(title = "Seed", description = Sections.SEED)
    @Layout(Grid.class)
    long seed = StudySettings.DEFAULT.seed();

    @Layout(TrueModel.class)
    ModelParameters model = new ModelParameters();

    @Layout(TrueModel.class)
    ScenarioParameters scenario = new ScenarioParameters();

    @Layout(Fits.class)
    InferenceParameters inference = new InferenceParameters();

    @Widget(title = "Fits on a boundary", description = """
            <i>Estimable</i> counts such a fit for the parameters that it still estimates, as a user would. \
            <i>Excluded</i> leaves it out for all. Their share is reported either way.""")
    @ValueSwitchWidget
    @Layout(Fits.class)
    BoundaryFits boundaryFits = StudySettings.DEFAULT.boundaryFits();

    @Widget(title = "Run only a range of the replicates", description = """
            Spreads a study over several executors. Concatenate the ranges' replicate tables, and connect them to a \
            copy of this node, which merges them and ignores its own range.""")
    @ValueReference(RunsRange.class)
    @Layout(Range.class)
    boolean range;

    @Widget(title = "First replicate", description = "Counted from 1.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = RunsRange.class, type = EffectType.SHOW)
    @Layout(Range.class)
    int firstReplicate = 1;

    @Widget(title = "Last replicate", description = "It is run too.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = RunsRange.class, type = EffectType.SHOW)
    @Layout(Range.class)
    int lastReplicate = 1000;

    @Layout(Output.class)
    PlotParameters plots = new PlotParameters();

    StudySettings toSettings() {
        List<Double> grid = NumberList.numbers(shapes, "the shapes");
        return new StudySettings(
                scenario.toScenario(model, grid.get(0)),
                NumberList.wholeNumbers(sizes, "the sample sizes"),
                grid,
                replicates,
                seed,
                inference.toInference(),
                inference.isPenalized(),
                boundaryFits);
    }

    ReplicateRange toRange() {
        return range ? new ReplicateRange(firstReplicate, lastReplicate) : new ReplicateRange(1, replicates);
    }

    @Section(title = "Study")
    interface Grid {}

    @Section(title = "True Model")
    @After(Grid.class)
    interface TrueModel {}

    @Section(title = "Fits")
    @Advanced
    @After(TrueModel.class)
    interface Fits {}

    @Section(title = "Splitting the Study")
    @Advanced
    @Effect(predicate = Merges.class, type = EffectType.HIDE)
    @After(Fits.class)
    interface Range {}

    @Section(title = "Output")
    @Advanced
    @After(Range.class)
    interface Output {}

    static final class RunsRange implements BooleanReference {}

    static final class Merges implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getConstant(input -> input.getInPortSpecs()[0] != null);
        }
    }
}
