package org.bernoullibs.core.likelihood;

import org.bernoullibs.core.family.Jet;
import org.bernoullibs.core.likelihood.Sums.Paired;
import org.bernoullibs.core.likelihood.Sums.Single;
import org.bernoullibs.core.optimize.Objective;
import org.bernoullibs.core.optimize.Point;
import org.bernoullibs.core.optimize.Vectors;
import org.bernoullibs.core.run.Monitor;

/**
 * The log-likelihood on the working scale, in standardized parameters. One pass over the rows gives its value, score
 * and information together. It keeps scratch space, so it serves one caller at a time.
 */
public final class Likelihood implements Objective {
    private final WorkingData data;
    private final Coordinates coordinates;
    private final Passes passes;
    private final int[] slots;
    private final double cases;

    public Likelihood(WorkingData data, Monitor monitor) {
        this.data = data;
        coordinates = data.coordinates();
        passes = new Passes(data.rows, coordinates, monitor);
        slots = new int[coordinates.firstShape()];
        for (int j = 0; j < slots.length; j++) {
            slots[j] = coordinates.slot(j);
        }
        cases = data.rows.cases();
    }

    /** The number of rows, counting weights. */
    public double cases() {
        return cases;
    }

    @Override
    public Point evaluate(double[] theta) {
        Sums sums = passes.run(new Kernels(data.structure, coordinates, theta)::derivatives);
        int size = theta.length;
        int firstLogit = coordinates.firstLogit();
        int a = slots.length;
        int b = a + 1;
        double unit = coordinates.responseUnit();
        double[] gradient = new double[size];
        double[][] information = Vectors.zeros(size, size);
        for (int j = 0; j < a; j++) {
            boolean onMu = j < firstLogit;
            double factor = onMu ? unit : 1;
            gradient[j] = factor * sums.get(onMu ? Single.M : Single.E, slots[j]);
            for (int k = 0; k <= j; k++) {
                Paired array = onMu ? Paired.MM : k < firstLogit ? Paired.ME : Paired.EE;
                information[j][k] = -factor * (k < firstLogit ? unit : 1) * sums.get(array, slots[j], slots[k]);
            }
            information[a][j] = -factor * sums.get(onMu ? Single.MA : Single.EA, slots[j]);
            if (b < size) {
                information[b][j] = -factor * sums.get(onMu ? Single.MB : Single.EB, slots[j]);
            }
        }
        Jet plain = sums.plain;
        gradient[a] = plain.a;
        information[a][a] = -plain.aa;
        if (b < size) {
            gradient[b] = plain.b;
            information[b][a] = -plain.ab;
            information[b][b] = -plain.bb;
        }
        return symmetric(theta, plain.value, gradient, information);
    }

    private static Point symmetric(double[] theta, double value, double[] gradient, double[][] lower) {
        double total = value;
        for (int j = 0; j < theta.length; j++) {
            total += gradient[j];
            for (int k = 0; k <= j; k++) {
                total += lower[j][k];
                lower[k][j] = lower[j][k];
            }
        }
        return new Point(theta, Double.isFinite(total) ? value : Double.NEGATIVE_INFINITY, gradient, lower);
    }

    /**
     * Each component's cross products over just the rows that still say something about it at these parameters. A
     * row says nothing of η once τ is 0 or 1, and nothing of μ where it is a non-detect for certain.
     */
    public double[][] informativeGram(double[] theta) {
        return gram(passes.run(new Kernels(data.structure, coordinates, theta)::informative), Paired.MM, Paired.EE);
    }

    public Moments moments() {
        Sums sums = passes.run(Kernels::moments);
        return new Moments(
                part(sums, Paired.MM, Single.MA, sums.plain.aa), part(sums, Paired.ME, Single.M, sums.plain.a));
    }

    private Moments.Part part(Sums sums, Paired weights, Single response, double squares) {
        double unit = coordinates.responseUnit();
        double[] crossed = new double[coordinates.size()];
        for (int j = 0; j < coordinates.firstLogit(); j++) {
            crossed[j] = sums.get(response, slots[j]) / unit;
        }
        return new Moments.Part(gram(sums, weights, weights), crossed, squares / (unit * unit));
    }

    /** A shape counts as a column of ones. */
    private double[][] gram(Sums sums, Paired continuous, Paired logit) {
        int firstLogit = coordinates.firstLogit();
        double[][] gram = Vectors.zeros(coordinates.size(), coordinates.size());
        for (int j = 0; j < slots.length; j++) {
            for (int k = j < firstLogit ? 0 : firstLogit; k <= j; k++) {
                gram[j][k] = sums.get(j < firstLogit ? continuous : logit, slots[j], slots[k]);
                gram[k][j] = gram[j][k];
            }
        }
        for (int j = slots.length; j < gram.length; j++) {
            gram[j][j] = cases;
        }
        return gram;
    }
}
