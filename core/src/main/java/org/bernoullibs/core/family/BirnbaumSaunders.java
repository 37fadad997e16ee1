package org.bernoullibs.core.family;

import java.util.List;

/** The Birnbaum-Saunders family: (2/α) sinh(e/2) is standard normal. */
record BirnbaumSaunders() implements Family {
    /** One mode of two has a standard deviation near 2, and a limit through its peak still leaves 0.6. */
    private static final double NARROWEST_MODE = 0.6;

    @Override
    public String id() {
        return "bs";
    }

    @Override
    public String label() {
        return "Birnbaum-Saunders";
    }

    @Override
    public boolean logScale() {
        return true;
    }

    @Override
    public List<String> shapeNames() {
        return List.of("alpha");
    }

    @Override
    public Distribution at(double... shapes) {
        return new Member(shapes[0], 1 / shapes[0], Math.log(shapes[0]));
    }

    @Override
    public List<double[]> startingShapes(double spread) {
        // Within a few percent of the α whose log has this standard deviation.
        double alpha = 2 * Math.sinh(spread / 2) * (1 + 0.8 * spread * spread / (spread * spread + 9));
        if (spread < NARROWEST_MODE) {
            return List.of(new double[] {alpha});
        }
        // Beyond α = 2 the density of e has two modes, and the detects may be just the upper one.
        return List.of(new double[] {alpha}, new double[] {Math.max(6, 3 * alpha)});
    }

    private record Member(double alpha, double inverseAlpha, double logAlpha) implements Distribution {

        /** 2 sinh(e/2), from exp(e/2) and its inverse, whose difference cancels near zero. */
        private static double twiceSinhOfHalf(double e, double up, double down) {
            return Math.abs(e) < 0.01 ? e * (1 + e * e * (1.0 / 24 + e * e * (1.0 / 1920))) : up - down;
        }

        @Override
        public void logDensity(double e, Jet out) {
            double up = Inlined.exp(0.5 * e);
            double down = 1 / up;
            double twiceSinh = twiceSinhOfHalf(e, up, down);
            double twiceCosh = up + down;
            double tanh = twiceSinh / twiceCosh;
            double z = twiceSinh * inverseAlpha;
            double c = twiceCosh * inverseAlpha;
            out.value = Double.isInfinite(twiceCosh)
                    ? Double.NEGATIVE_INFINITY
                    : Inlined.logOfLarge(0.5 * twiceCosh) - logAlpha - 0.5 * z * z - Normal.LOG_ROOT_TWO_PI;
            out.m = 0.5 * (z * c - tanh);
            out.a = z * z - 1;
            out.mm = 0.25 * (1 - tanh * tanh - c * c - z * z);
            out.ma = -z * c;
            out.aa = -2 * z * z;
        }

        @Override
        public void logCdf(double e, Jet out) {
            double up = Inlined.exp(0.5 * e);
            double down = 1 / up;
            double z = twiceSinhOfHalf(e, up, down) * inverseAlpha;
            double slope = 0.5 * (up + down) * inverseAlpha;
            Normal.logCdf(z, out);
            double g = out.value;
            double g1 = out.m;
            double g2 = out.mm;
            out.m = -slope;
            out.a = -z;
            out.mm = 0.25 * z;
            out.ma = slope;
            out.aa = z;
            out.compose(g, g1, g2);
        }

        @Override
        public void logSurvival(double e, Jet out) {
            logCdf(-e, out);
            out.mirror();
        }

        @Override
        public double quantileOfLog(double logP) {
            return fromNormal(Normal.quantileOfLog(logP));
        }

        @Override
        public double upperQuantileOfLog(double logP) {
            return -quantileOfLog(logP);
        }

        @Override
        public double quantile(double p) {
            return fromNormal(Normal.quantile(p));
        }

        private double fromNormal(double z) {
            double w = 0.5 * alpha * Math.abs(z);
            double asinh = w > 1e150 ? Math.log(w) - Logs.LOG_HALF : Logs.log1p(w + w * w / (1 + Math.sqrt(1 + w * w)));
            return Math.copySign(2 * asinh, z);
        }

        @Override
        public double mean(double mu) {
            return Math.exp(mu) * (1 + 0.5 * alpha * alpha);
        }

        @Override
        public double meanBelow(double mu, double e) {
            double whole = 1 + 0.5 * alpha * alpha;
            double part = whole - shift(e, -1);
            // Far below the median the closed form cancels.
            return part > 1e-5 * whole ? Math.exp(mu) * part : TailMeans.below(this, mu, e);
        }

        @Override
        public double meanAbove(double mu, double e) {
            return Math.exp(mu) * (1 + 0.5 * alpha * alpha + shift(e, 1));
        }

        /** How far the mean of one tail (side 1 or −1) lies from the whole mean, in medians. */
        private double shift(double e, int side) {
            double up = Inlined.exp(0.5 * e);
            double z = twiceSinhOfHalf(e, up, 1 / up) * inverseAlpha;
            double c = (up + 1 / up) * inverseAlpha;
            return (alpha * up + 0.5 * alpha * alpha * Normal.millsRatio(c)) / Normal.millsRatio(side * z);
        }
    }
}
