package org.bernoullibs.core.data;

import java.util.ArrayList;
import java.util.List;

/** The covariates of one component. Its coefficients are the intercept, then each covariate's terms in order. */
public record Design(List<Covariate> covariates) {
    public static final String INTERCEPT = "Intercept";

    public Design {
        covariates = List.copyOf(covariates);
    }

    public List<String> terms() {
        List<String> terms = new ArrayList<>(List.of(INTERCEPT));
        covariates.forEach(covariate -> terms.addAll(covariate.terms()));
        return terms;
    }

    /** The number of coefficients. */
    public int width() {
        return 1 + covariates.stream().mapToInt(Covariate::width).sum();
    }
}
