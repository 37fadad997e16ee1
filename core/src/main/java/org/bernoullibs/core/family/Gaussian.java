package org.bernoullibs.core.family;

import java.util.List;

/** Normal errors: on the log response the log-normal family, on the response itself the normal one. */
record Gaussian(boolean logScale) implements Family {

    @Override
    public String id() {
        return logScale ? "lognormal" : "normal";
    }

    @Override
    public String label() {
        return logScale ? "log-normal" : "normal";
    }

    @Override
    public List<String> shapeNames() {
        return List.of("sigma");
    }

    @Override
    public Distribution at(double... shapes) {
        return new Member(logScale, shapes[0], 1 / shapes[0], Math.log(shapes[0]));
    }

    @Override
    public List<double[]> startingShapes(double spread) {
        return List.of(new double[] {spread});
    }

    private record Member(boolean logScale, double sigma, double inverseSigma, double logSigma)
            implements Distribution {

        @Override
        public void logDensity(double e, Jet out) {
            double z = e * inverseSigma;
            out.ofScaled(z, inverseSigma, -0.5 * z * z - Normal.LOG_ROOT_TWO_PI, -z, -1);
            out.divideByScale(logSigma);
        }

        @Override
        public void logCdf(double e, Jet out) {
            double z = e * inverseSigma;
            Normal.logCdf(z, out);
            out.ofScaled(z, inverseSigma, out.value, out.m, out.mm);
        }

        @Override
        public void logSurvival(double e, Jet out) {
            logCdf(-e, out);
            out.mirror();
        }

        @Override
        public double quantileOfLog(double logP) {
            return sigma * Normal.quantileOfLog(logP);
        }

        @Override
        public double upperQuantileOfLog(double logP) {
            return -quantileOfLog(logP);
        }

        @Override
        public double mean(double mu) {
            return logScale ? Math.exp(mu + 0.5 * sigma * sigma) : mu;
        }

        @Override
        public double meanBelow(double mu, double e) {
            return tailMean(mu, e, -1);
        }

        @Override
        public double meanAbove(double mu, double e) {
            return tailMean(mu, e, 1);
        }

        private double tailMean(double mu, double e, int side) {
            double x = side * e * inverseSigma;
            if (!logScale) {
                return mu + side * sigma / Normal.millsRatio(x);
            }
            double tilted = x - side * sigma;
            if (x > 0 && tilted > 0) {
                // In a far tail both log probabilities are huge, and their difference would cancel.
                return Math.exp(mu + e) * Normal.millsRatio(tilted) / Normal.millsRatio(x);
            }
            return Math.exp(mu + 0.5 * sigma * sigma + Normal.logCdf(-tilted) - Normal.logCdf(-x));
        }
    }
}
