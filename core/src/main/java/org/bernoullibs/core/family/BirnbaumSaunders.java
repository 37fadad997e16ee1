package org.bernoullibs.core.family;

import java.util.List;

/** The Birnbaum-Saunders family: (2/α) sinh(e/2) is standard normal. */
record BirnbaumSaunders() implements Family {
    /** One mode of two has a standard deviation near 2, and a limit through its peak still leaves about 1. */
    private static final double NARROWEST_MODE = 1.1;

    private static final double NEAR_ZERO = 0.01;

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
            return Math.abs(e) < NEAR_ZERO ? twiceSinhOfSmallHalf(e) : up - down;
        }

        private static double twiceSinhOfSmallHalf(double e) {
            return e * (1 + e * e * (1.0 / 24 + e * e * (1.0 / 1920)));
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
        public void logDensities(double[] e, Jets out, int from, int to) {
            double[] z = out.spare;
            double[] c = out.otherSpare;
            hyperbolic(e, z, c, from, to);
            for (int i = from; i < to; i++) {
                if (Math.abs(e[i]) < NEAR_ZERO) {
                    z[i] = twiceSinhOfSmallHalf(e[i]) * inverseAlpha;
                }
                out.value[i] = Inlined.logOfLarge(0.5 * alpha * c[i]);
            }
            densityInShape(z, out, logAlpha + Normal.LOG_ROOT_TWO_PI, from, to);
            densityInLocation(z, c, out, from, to);
        }

        /** Writes z = (2/α) sinh(e/2), short of digits near zero, and c = (2/α) cosh(e/2). */
        private void hyperbolic(double[] e, double[] z, double[] c, int from, int to) {
            Inlined.exp(0.5, e, c, from, to);
            for (int i = from; i < to; i++) {
                double up = c[i];
                double down = 1 / up;
                z[i] = (up - down) * inverseAlpha;
                c[i] = (up + down) * inverseAlpha;
            }
        }

        private static void densityInShape(double[] z, Jets out, double constant, int from, int to) {
            for (int i = from; i < to; i++) {
                double square = z[i] * z[i];
                out.value[i] -= constant + 0.5 * square;
                out.a[i] = square - 1;
                out.aa[i] = -2 * square;
            }
        }

        private static void densityInLocation(double[] z, double[] c, Jets out, int from, int to) {
            for (int i = from; i < to; i++) {
                double sinh = z[i];
                double cosh = c[i];
                double tanh = sinh / cosh;
                out.m[i] = 0.5 * (sinh * cosh - tanh);
                out.mm[i] = 0.25 * (1 - tanh * tanh - cosh * cosh - sinh * sinh);
                out.ma[i] = -sinh * cosh;
            }
        }

        @Override
        public void logCdfs(double[] e, Jets out, int from, int to) {
            double[] z = out.spare;
            double[] c = out.otherSpare;
            hyperbolic(e, z, c, from, to);
            Jet normal = new Jet();
            for (int i = from; i < to; i++) {
                if (Math.abs(e[i]) < NEAR_ZERO) {
                    z[i] = twiceSinhOfSmallHalf(e[i]) * inverseAlpha;
                }
                Normal.logCdf(z[i], normal);
                out.value[i] = normal.value;
                out.m[i] = normal.m;
                out.mm[i] = normal.mm;
                if (normal.m == 0) {
                    // Far in the upper tail z may have overflowed, and 0 times infinity would be NaN.
                    z[i] = 0;
                    c[i] = 0;
                }
            }
            cdfInShape(z, c, out, from, to);
            cdfInLocation(z, c, out, from, to);
        }

        /** From the derivatives of log Φ in z, which {@code m} and {@code mm} hold. */
        private static void cdfInShape(double[] z, double[] c, Jets out, int from, int to) {
            for (int i = from; i < to; i++) {
                double sinh = z[i];
                double slope = out.m[i];
                double bend = slope + out.mm[i] * sinh;
                out.ma[i] = 0.5 * c[i] * bend;
                out.a[i] = -slope * sinh;
                out.aa[i] = sinh * bend;
            }
        }

        private static void cdfInLocation(double[] z, double[] c, Jets out, int from, int to) {
            for (int i = from; i < to; i++) {
                double cosh = c[i];
                double slope = out.m[i];
                out.mm[i] = 0.25 * (slope * z[i] + out.mm[i] * cosh * cosh);
                out.m[i] = -0.5 * slope * cosh;
            }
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
