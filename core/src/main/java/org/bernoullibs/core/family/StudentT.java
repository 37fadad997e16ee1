package org.bernoullibs.core.family;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** Student's t errors on the response itself, with fixed degrees of freedom. */
record StudentT(double df) implements Family {

    @Override
    public String id() {
        return "t";
    }

    @Override
    public String label() {
        return "t (" + (df == Math.rint(df) ? Long.toString((long) df) : Double.toString(df)) + " df)";
    }

    @Override
    public boolean logScale() {
        return false;
    }

    @Override
    public OptionalDouble degreesOfFreedom() {
        return OptionalDouble.of(df);
    }

    @Override
    public List<String> shapeNames() {
        return List.of("sigma");
    }

    @Override
    public Distribution at(double... shapes) {
        return new Member(df, LogBeta.value(df / 2, 0.5), shapes[0], Math.log(shapes[0]));
    }

    @Override
    public List<double[]> startingShapes(double spread) {
        // A narrow start finds the maximum that treats far values as outliers.
        return List.of(new double[] {0.7 * spread}, new double[] {0.1 * spread});
    }

    private record Member(double df, double logBeta, double sigma, double logSigma) implements Distribution {

        /** log(1 + z²/df), also where z² overflows. */
        private double logKernel(double z) {
            return Math.abs(z) > 1e100 ? 2 * Math.log(Math.abs(z)) - Math.log(df) : Logs.log1p(z * z / df);
        }

        private double standardLogDensity(double z) {
            return -0.5 * ((df + 1) * logKernel(z) + Math.log(df)) - logBeta;
        }

        private double standardLogCdf(double z) {
            double square = z * z;
            double x = df / (df + square);
            double tail = 0.5
                    * (square < df
                            ? RegularizedBeta.complement(square / (df + square), 0.5, df / 2)
                            : RegularizedBeta.value(x, df / 2, 0.5));
            if (z > 0) {
                return x > 1e-290 ? Logs.log1p(-tail) : -Math.exp(standardLogCdf(-z));
            }
            if (tail > 1e-290 && x > 1e-290) {
                return Math.log(tail);
            }
            // The tail underflows: sum its hypergeometric series, with the leading factor in logs.
            double sum = 1;
            double term = 1;
            for (int k = 0; term > 1e-17 * sum; k++) {
                term *= x * (df / 2 + 0.5 + k) / (df / 2 + 1 + k);
                sum += term;
            }
            return 0.5 * (Logs.log1p(-x) - df * logKernel(z)) + Math.log(sum / df) - logBeta;
        }

        @Override
        public void logDensity(double e, Jet out) {
            double z = e / sigma;
            double inverse = 1 / (df + z * z);
            double pull = (df + 1) * inverse;
            out.ofScaled(z, 1 / sigma, standardLogDensity(z), -pull * z, pull * (1 - 2 * df * inverse));
            out.divideByScale(logSigma);
        }

        @Override
        public void logCdf(double e, Jet out) {
            double z = e / sigma;
            double logCdf = standardLogCdf(z);
            double hazard = Math.exp(standardLogDensity(z) - logCdf);
            out.ofScaled(z, 1 / sigma, logCdf, hazard, -hazard * ((df + 1) * z / (df + z * z) + hazard));
        }

        @Override
        public void logSurvival(double e, Jet out) {
            logCdf(-e, out);
            out.mirror();
        }

        @Override
        public double quantileOfLog(double logP) {
            if (logP > Logs.LOG_HALF) {
                return -lowerQuantile(Logs.logOneMinusExp(logP));
            }
            return lowerQuantile(logP);
        }

        /** Newton's method on asinh z, in which a power tail's log probability is straight. */
        private double lowerQuantile(double logP) {
            double z = Normal.quantileOfLog(logP);
            for (int i = 0; i < 100 && Double.isFinite(z); i++) {
                double logCdf = standardLogCdf(z);
                double logCosh = Math.log(Math.hypot(1, z));
                double step = (logP - logCdf) * Math.exp(logCdf - standardLogDensity(z) - logCosh);
                double asinh = z < -1e8 ? Logs.LOG_HALF - logCosh : FastMath.asinh(z);
                z = FastMath.sinh(asinh + step);
                if (Math.abs(step) < 1e-9) {
                    break;
                }
            }
            return sigma * z;
        }

        @Override
        public double upperQuantileOfLog(double logP) {
            return -quantileOfLog(logP);
        }

        @Override
        public double mean(double mu) {
            return df > 1 ? mu : Double.NaN;
        }

        @Override
        public double meanBelow(double mu, double e) {
            return mean(mu) - shift(e / sigma);
        }

        @Override
        public double meanAbove(double mu, double e) {
            return mean(mu) + shift(-e / sigma);
        }

        /** −E[e | e/σ ≤ z]. */
        private double shift(double z) {
            return sigma * df / (df - 1) * Math.exp(logKernel(z) + standardLogDensity(z) - standardLogCdf(z));
        }
    }
}
