package org.bernoullibs.core.fit;

import org.bernoullibs.core.model.Status;

/** A fit without inference: its log-likelihood on the response's scale, and the values that predictions use. */
public record Refit(Status status, double logLik, double[] continuous, double[] logit, double[] shapes) {}
