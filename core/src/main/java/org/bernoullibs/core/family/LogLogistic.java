package org.bernoullibs.core.family;

import java.util.List;

/** The log-logistic family: e/σ is standard logistic. */
record LogLogistic() implements Family {

    @Override
    public String id() {
        return "loglogistic";
    }

    @Override
    public String label() {
        return "log-logistic";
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
        return List.of(new double[] {spread * Math.sqrt(3) / Math.PI});
    }

    private record Member(double sigma, double inverseSigma, double logSigma) implements Distribution {

        @Override
        public void logDensity(double e, Jet out) {
            double z = e * inverseSigma;
            double w = Inlined.exp(-Math.abs(z));
            double larger = 1 / (1 + w);
            double slope = -Math.copySign((1 - w) * larger, z);
            out.ofScaled(z, inverseSigma, -Math.abs(z) - 2 * Logs.log1p(w), slope, -2 * w * larger * larger);
            out.divideByScale(logSigma);
        }

        @Override
        public void logCdf(double e, Jet out) {
            double z = e * inverseSigma;
            double w = Inlined.exp(-Math.abs(z));
            double larger = 1 / (1 + w);
            double slope = z < 0 ? larger : w * larger;
            out.ofScaled(z, inverseSigma, Math.min(z, 0) - Logs.log1p(w), slope, -w * larger * larger);
        }

        @Override
        public void logSurvival(double e, Jet out) {
            logCdf(-e, out);
            out.mirror();
        }

        @Override
        public double quantileOfLog(double logP) {
            return sigma * (logP - Logs.logOneMinusExp(logP));
        }

        @Override
        public double upperQuantileOfLog(double logP) {
            return -quantileOfLog(logP);
        }

        @Override
        public double mean(double mu) {
            return sigma < 1 ? Math.exp(mu) * Math.PI * sigma / Math.sin(Math.PI * sigma) : Double.NaN;
        }

        @Override
        public double meanBelow(double mu, double e) {
            return TailMeans.below(this, mu, e);
        }

        @Override
        public double meanAbove(double mu, double e) {
            return sigma < 1 ? TailMeans.above(this, mu, e) : Double.NaN;
        }
    }
}
