package org.bernoullibs.core.family;

import java.util.List;

/** The log-power-normal family: e has the CDF Φ(e/σ)^γ. */
record LogPowerNormal() implements Family {

    @Override
    public String id() {
        return "log-power-normal";
    }

    @Override
    public String label() {
        return "log-power-normal";
    }

    @Override
    public boolean logScale() {
        return true;
    }

    @Override
    public List<String> shapeNames() {
        return List.of("sigma", "power");
    }

    @Override
    public Distribution at(double... shapes) {
        return new Member(shapes[0], shapes[1]);
    }

    @Override
    public List<double[]> startingShapes(double spread) {
        return List.of(new double[] {spread, 1}, new double[] {0.3 * spread, 0.04}, new double[] {2 * spread, 30});
    }

    private static final class Member implements Distribution {
        /** Beyond this z, −log Φ(z) equals 1 − Φ(z) to the last bit. */
        private static final double FAR = 9;

        private final double sigma;
        private final double inverseSigma;
        private final double logSigma;
        private final double power;
        private final double logPower;
        /** An integral that fitting never needs and predicting needs for every row; NaN until first asked for. */
        private volatile double logMeanFactor = Double.NaN;

        Member(double sigma, double power) {
            this.sigma = sigma;
            this.inverseSigma = 1 / sigma;
            this.logSigma = Math.log(sigma);
            this.power = power;
            this.logPower = Math.log(power);
        }

        @Override
        public void logDensity(double e, Jet out) {
            double z = e * inverseSigma;
            Normal.logCdf(z, out);
            double logCdf = power * out.value;
            double slope = power * out.m;
            // f = γ Φ^γ h with the hazard h = φ/Φ, which stays accurate as γ nears 0 and z runs to −∞.
            double logHazard = z < 0 ? Math.log(out.m) : -0.5 * z * z - Normal.LOG_ROOT_TWO_PI - out.value;
            double hazardSlope = z < 0 ? out.mm / out.m : -z - out.m;
            double bend = (power - 1) * out.mm - 1;
            out.ofScaled(z, inverseSigma, logPower + logCdf + logHazard, slope + hazardSlope, bend);
            out.divideByScale(logSigma);
            setPowerTerms(out, z, logCdf, slope);
            out.b += 1;
        }

        @Override
        public void logCdf(double e, Jet out) {
            double z = e * inverseSigma;
            Normal.logCdf(z, out);
            double slope = power * out.m;
            out.ofScaled(z, inverseSigma, power * out.value, slope, power * out.mm);
            setPowerTerms(out, z, out.value, slope);
        }

        /** The derivatives of γ log Φ(z) that involve log γ. */
        private void setPowerTerms(Jet out, double z, double logCdf, double slope) {
            out.b = logCdf;
            out.bb = logCdf;
            out.mb = -slope * inverseSigma;
            out.ab = -slope * z;
        }

        @Override
        public void logSurvival(double e, Jet out) {
            // With v = log(−log F), 1 − F is the extreme value CDF of v.
            double z = e * inverseSigma;
            if (z > FAR) {
                Normal.logCdf(-z, out);
                out.ofScaled(z, inverseSigma, out.value, -out.m, out.mm);
            } else {
                Normal.logCdf(z, out);
                double slope = out.m / out.value;
                out.ofScaled(z, inverseSigma, Math.log(-out.value), slope, out.mm / out.value - slope * slope);
            }
            out.value += logPower;
            out.b = 1;
            out.bb = 0;
            out.mb = 0;
            out.ab = 0;
            Weibull.composeLogCdf(out);
        }

        @Override
        public double quantileOfLog(double logP) {
            return sigma * Normal.quantileOfLog(logP / power);
        }

        @Override
        public double upperQuantileOfLog(double logP) {
            double v = Weibull.standardQuantileOfLog(logP) - logPower;
            return sigma * (v < -40 ? -Normal.quantileOfLog(v) : Normal.quantileOfLog(-Math.exp(v)));
        }

        @Override
        public double mean(double mu) {
            if (Double.isNaN(logMeanFactor)) {
                double median = quantile(0.5);
                logMeanFactor = median + Math.log(0.5 * (meanBelow(-median, median) + meanAbove(-median, median)));
            }
            return Math.exp(mu + logMeanFactor);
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
