package org.bernoullibs.core.study;

import java.util.ArrayList;
import java.util.List;
import org.bernoullibs.core.data.Design;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.simulate.Scenario;

/** One parameter of a scenario, with its true value. */
record Parameter(Component component, String term, double truth) {
    /** In the order of a fit's coefficients. */
    static List<Parameter> of(Scenario scenario) {
        List<String> terms = new ArrayList<>(List.of(Design.INTERCEPT));
        terms.addAll(scenario.covariateNames());
        List<Parameter> parameters = new ArrayList<>();
        add(parameters, Component.CONTINUOUS, terms, scenario.continuous());
        add(parameters, Component.LOGIT, terms, scenario.logit());
        add(parameters, Component.SHAPE, scenario.family().shapeNames(), scenario.shapes());
        return List.copyOf(parameters);
    }

    private static void add(List<Parameter> parameters, Component component, List<String> terms, List<Double> values) {
        for (int j = 0; j < values.size(); j++) {
            parameters.add(new Parameter(component, terms.get(j), values.get(j)));
        }
    }
}
