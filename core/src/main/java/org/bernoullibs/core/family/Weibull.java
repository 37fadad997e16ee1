package org.bernoullibs.core.family;

import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;

/** The Weibull family: e/σ has the smallest extreme value distribution. */
record Weibull() implements Family {

    @Override
    public String id() {
        return "weibull";
    }

    @Override
    public String label() {
        return "Weibull";
    }

    @Override
    public boolean logScale() {
        return true;
    }

    @Override
    public List<String> shapeNames() {
        return List.of("sigma");
    }

    @Override
    public Distribution at(double... shapes) {
        return new Member(shapes[0], 1 / shapes[0], Math.log(shapes[0]));
    }

    @Override
    public List<double[]> startingShapes(double spread) {
        return List.of(new double[] {spread * Math.sqrt(6) / Math.PI});
    }

    /** Replaces the function v by log(1 − exp(−exp(v))). */
    static void composeLogCdf(Jet v) {
        double w = Math.exp(v.value);
        if (w < 1e-3) {
            double square = w * w;
            v.compose(
                    v.value - w / 2 + square / 24 - square * square / 2880,
                    1 - w / 2 + square / 12 - square * square / 720,
                    -w / 2 + square / 6 - square * square / 180);
        } else if (w > 800) {
            v.compose(0, 0, 0);
        } else {
            double slope = w * Math.exp(-w) / Logs.oneMinusExp(-w);
            v.compose(Logs.logOneMinusExp(-w), slope, slope * (1 - w - slope));
        }
    }

    /** The v with log(1 − exp(−exp(v))) = logP. */
    static double standardQuantileOfLog(double logP) {
        return logP < -40 ? logP : Math.log(-Logs.logOneMinusExp(logP));
    }

    private record Member(double sigma, double inverseSigma, double logSigma) implements Distribution {

        @Override
        public void logDensity(double e, Jet out) {
            double z = e * inverseSigma;
            double w = Math.exp(z);
            out.ofScaled(z, inverseSigma, z - w, 1 - w, -w);
            out.divideByScale(logSigma);
        }

        @Override
        public void logCdf(double e, Jet out) {
            double z = e * inverseSigma;
            out.ofScaled(z, inverseSigma, z, 1, 0);
            composeLogCdf(out);
        }

        @Override
        public void logSurvival(double e, Jet out) {
            double z = e * inverseSigma;
            double w = Math.exp(z);
            out.ofScaled(z, inverseSigma, -w, -w, -w);
        }

        @Override
        public double quantileOfLog(double logP) {
            return sigma * standardQuantileOfLog(logP);
        }

        @Override
        public double upperQuantileOfLog(double logP) {
            return sigma * Math.log(-logP);
        }

        @Override
        public double mean(double mu) {
            return Math.exp(mu + LogGamma.value(1 + sigma));
        }

        @Override
        public double meanBelow(double mu, double e) {
            return TailMeans.below(this, mu, e);
        }

        @Override
        public double meanAbove(double mu, double e) {
            return TailMeans.above(this, mu, e);
        }
    }
}
