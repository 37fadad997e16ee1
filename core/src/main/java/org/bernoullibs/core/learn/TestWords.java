package org.bernoullibs.core.learn;

import java.util.ArrayList;
import java.util.List;
import org.bernoullibs.core.text.Wording;

/** The tests in plain words. */
final class TestWords {
    private static final double LEVEL = 0.05;
    private static final int LISTED = 10;

    private TestWords() {}

    static List<String> of(List<HypothesisTest> tests) {
        List<String> sentences = new ArrayList<>();
        List<HypothesisTest> terms = tests.stream()
                .filter(test -> test.kind() == HypothesisTest.Kind.TERM && !Double.isNaN(test.p()))
                .toList();
        if (!terms.isEmpty()) {
            sentences.add(terms(terms));
        }
        tests.stream()
                .filter(test -> test.kind() == HypothesisTest.Kind.POINT_MASS && !Double.isNaN(test.p()))
                .forEach(test -> sentences.add(pointMass(test)));
        return sentences;
    }

    private static String terms(List<HypothesisTest> tests) {
        List<String> found = tests.stream()
                .filter(test -> test.p() <= LEVEL)
                .map(test -> Wording.quoted(String.valueOf(test.covariate())) + " in the "
                        + test.component().id() + " component (" + Wording.pValue(test.p()) + ")")
                .toList();
        return "At the 5% level, and with no correction for making " + Wording.count(tests.size(), "test")
                + ", likelihood-ratio tests find "
                + (found.isEmpty() ? "no effect of any covariate" : "an effect of " + Wording.list(found, LISTED))
                + (tests.stream().allMatch(test -> test.note().isEmpty()) ? "." : ". Read the notes beside the tests.");
    }

    private static String pointMass(HypothesisTest test) {
        String evidence = Wording.pValue(test.p())
                + (test.replicates() > 0 ? ", from " + Wording.count(test.replicates(), "bootstrap sample") : "");
        if (test.replicates() > 0 && 1.0 / (test.replicates() + 1) > LEVEL) {
            return "The test for a point mass has too few samples to reach the 5% level (" + evidence + ").";
        }
        return test.p() <= LEVEL
                ? "The mixture fits better than the tobit model by more than chance explains (" + evidence
                        + "). That speaks for non-responders, provided that the family is right."
                : "The mixture fits no better than the tobit model beyond what chance explains (" + evidence
                        + "). The data do not show that there are non-responders.";
    }
}
