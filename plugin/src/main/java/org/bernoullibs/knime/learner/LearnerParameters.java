package org.bernoullibs.knime.learner;

import java.util.List;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.learn.LearnSettings;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.run.RandomStreams;
import org.bernoullibs.core.simulate.PointMassTest;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.knime.settings.ColumnChoices;
import org.bernoullibs.knime.settings.CovariateParameters;
import org.bernoullibs.knime.settings.InferenceParameters;
import org.bernoullibs.knime.settings.ModelParameters;
import org.bernoullibs.knime.settings.PlotParameters;
import org.bernoullibs.knime.settings.ReadingParameters;
import org.bernoullibs.knime.settings.ResponseParameters;
import org.bernoullibs.knime.settings.Sections;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

@LoadDefaultsForAbsentFields
final class LearnerParameters implements NodeParameters {

    @Layout(Sections.Response.class)
    ResponseParameters response = new ResponseParameters();

    @Layout(Sections.Covariates.class)
    CovariateParameters covariates = new CovariateParameters();

    @Layout(Sections.Model.class)
    ModelParameters model = new ModelParameters();

    @Widget(title = "Fail if the fit is on a boundary", description = """
            A fit without a finite maximum normally gives a model and a warning that says what happened. Tick this \
            where nobody reads warnings, as in a scheduled job.""", advanced = true)
    @Layout(Sections.Model.class)
    boolean failOnBoundary;

    @Layout(Sections.Inference.class)
    InferenceParameters inference = new InferenceParameters();

    @Widget(title = "Cluster column (optional)", description = """
            Labels rows that belong together, such as the samples of one site. Standard errors are then \
            cluster-robust, whatever is chosen above.""")
    @ChoicesProvider(ColumnChoices.OrNone.class)
    @Layout(Sections.Inference.class)
    String clusterColumn = ColumnChoices.NONE;

    @Widget(title = "Test each covariate (likelihood ratio)", description = """
            Refits the model without each covariate of each component. A category is tested as a whole.""")
    @Layout(Sections.Tests.class)
    boolean termTests;

    @Widget(title = "Point-mass test: are there non-responders at all?", description = """
            Tests the mixture against the tobit model. The null is on a boundary, where chi-square p-values do not \
            hold, so samples are simulated from the tobit fit and refitted.""")
    @ValueReference(TestsPointMass.class)
    @Layout(Sections.Tests.class)
    boolean pointMassTest;

    @Widget(title = "Bootstrap samples", description = "The smallest possible p-value is 1 / (samples + 1).")
    @Effect(predicate = TestsPointMass.class, type = EffectType.SHOW)
    @Layout(Sections.Tests.class)
    int replicates = PointMassTest.DEFAULT_REPLICATES;

    @Widget(title = "Seed", description = Sections.SEED)
    @Effect(predicate = TestsPointMass.class, type = EffectType.SHOW)
    @Layout(Sections.Tests.class)
    long seed = RandomStreams.DEFAULT_SEED;

    @Layout(Sections.Reading.class)
    ReadingParameters reading = new ReadingParameters();

    @Layout(Sections.Output.class)
    PlotParameters plots = new PlotParameters();

    LearnSettings toSettings(List<Column> input) {
        DataSettings data = reading.toSettings(response, covariates.toSettings(input))
                .withClusterColumn(ColumnChoices.chosen(clusterColumn));
        return LearnSettings.of(data)
                .withSpec(new ModelSpec(model.toStructure(), model.toFamily(), inference.isPenalized()))
                .withInference(inference.toInference())
                .withFailOnBoundary(failOnBoundary)
                .withTermTests(termTests)
                .withPointMassTest(pointMassTest)
                .withReplicates(pointMassTest ? replicates : PointMassTest.DEFAULT_REPLICATES)
                .withSeed(seed);
    }

    static final class TestsPointMass implements BooleanReference {}
}
