package org.bernoullibs.core.learn;

import java.util.ArrayList;
import java.util.List;
import org.bernoullibs.core.input.ReadData;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.table.ResultTable;

/**
 * What the {@link Learner} gives. {@link ModelTables} makes the other tables from the model.
 *
 * @param data the rows used, for plots; unlike the model, it is not to be stored or shared
 * @param tests empty unless some were asked for
 * @param warnings the model's, then those of the tests
 */
public record LearnResult(FittedModel model, ReadData data, List<HypothesisTest> tests, List<String> warnings) {
    public LearnResult {
        tests = List.copyOf(tests);
        warnings = List.copyOf(warnings);
    }

    /** The tests, under {@link HypothesisTest#COLUMNS}. */
    public ResultTable testTable() {
        return HypothesisTest.table(tests);
    }

    /** The model in plain words, then the tests. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>(PlainWords.of(model));
        sentences.addAll(TestWords.of(tests));
        return List.copyOf(sentences);
    }
}
