package org.bernoullibs.core.residual;

/**
 * The goodness-of-fit test that goes with the simultaneous band.
 *
 * @param replicates the simulated samples that the bands and the p-value rest on
 * @param failed further samples, left out because they could not be refitted
 * @param refitted false on data that the model was not fitted to
 */
public record EnvelopeTest(double pValue, double level, int replicates, int failed, boolean refitted) {
    /** Whether the p-value is at most 1 − level, which is when the residuals leave the simultaneous band. */
    public boolean rejects() {
        return Math.round(pValue * (replicates + 1)) <= RankEnvelope.rejectable(replicates + 1, level);
    }
}
