package org.bernoullibs.core.optimize;

/** Arithmetic on plain arrays. */
public final class Vectors {

    private Vectors() {}

    public static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    /** A new x + factor × y. */
    public static double[] plus(double[] x, double factor, double[] y) {
        double[] sum = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            sum[i] = x[i] + factor * y[i];
        }
        return sum;
    }

    public static double[] times(double[][] matrix, double[] x) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            product[i] = dot(matrix[i], x);
        }
        return product;
    }

    /** xᵀ A x. */
    public static double form(double[][] matrix, double[] x) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] == 0 ? 0 : x[i] * dot(matrix[i], x);
        }
        return sum;
    }

    /** Adds factor × source to target, from one position on. */
    public static void addTo(double[] target, double factor, double[] source, int from) {
        for (int i = from; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }

    /** A matrix of zeros. Java's own two-dimensional {@code new} is a slow call into the runtime. */
    public static double[][] zeros(int rows, int columns) {
        double[][] matrix = new double[rows][];
        for (int i = 0; i < rows; i++) {
            matrix[i] = new double[columns];
        }
        return matrix;
    }

    public static double[][] copy(double[][] matrix) {
        double[][] copy = new double[matrix.length][];
        for (int i = 0; i < matrix.length; i++) {
            copy[i] = matrix[i].clone();
        }
        return copy;
    }
}
