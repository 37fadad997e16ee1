package org.bernoullibs.core.likelihood;

import java.util.Arrays;
import org.bernoullibs.core.family.Distribution;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.optimize.Vectors;

/**
 * The standardized parameters that the search works in, and their translation to the user's. Covariates are centred
 * and scaled, μ is counted in standard deviations of the detects from their mean, and a shape is the log of its ratio
 * to an ordinary value. So the search is the same whatever the data's units.
 */
public final class Coordinates {
    final Columns columns;
    /** One for each dense slot. */
    final Spread[] spreads;

    final Spread response;
    private final Family family;
    private final double[] ordinaryShapes;

    Coordinates(Columns columns, Spread[] spreads, Spread response, Family family) {
        this.columns = columns;
        this.spreads = spreads;
        this.response = response;
        this.family = family;
        this.ordinaryShapes = family.startingShapes(response.unit()).get(0);
    }

    public int size() {
        return firstShape() + ordinaryShapes.length;
    }

    public int firstLogit() {
        return columns.continuousSlots.length;
    }

    public int firstShape() {
        return firstLogit() + columns.logitSlots.length;
    }

    public Component component(int parameter) {
        if (parameter < firstLogit()) {
            return Component.CONTINUOUS;
        }
        return parameter < firstShape() ? Component.LOGIT : Component.SHAPE;
    }

    /** One standardized unit of μ, on the working scale. */
    public double responseUnit() {
        return response.unit();
    }

    /** The width of the category whose level this parameter is; 0 for any other parameter. */
    public int levelsAround(int parameter) {
        return parameter < firstShape() ? columns.levelsAround(slot(parameter)) : 0;
    }

    /** The least standardized value of a numeric covariate. */
    public double least(int parameter) {
        return spread(parameter).least();
    }

    /** The greatest standardized value of a numeric covariate. */
    public double most(int parameter) {
        return spread(parameter).most();
    }

    /** Whether this is the logit slope of a number with more than two values. */
    public boolean isGradedLogit(int parameter) {
        return component(parameter) == Component.LOGIT && spread(parameter).graded();
    }

    int slot(int parameter) {
        return parameter < firstLogit()
                ? columns.continuousSlots[parameter]
                : columns.logitSlots[parameter - firstLogit()];
    }

    private Spread spread(int parameter) {
        int slot = slot(parameter);
        return slot < spreads.length ? spreads[slot] : Spread.NONE;
    }

    private int intercept(int parameter) {
        return parameter < firstLogit() ? 0 : firstLogit();
    }

    private double predictorUnit(int parameter) {
        return parameter < firstLogit() ? response.unit() : 1;
    }

    private double shape(double[] theta, int parameter) {
        return ordinaryShapes[parameter - firstShape()] * Math.exp(theta[parameter]);
    }

    Distribution distribution(double[] theta) {
        double[] shapes = new double[ordinaryShapes.length];
        Arrays.setAll(shapes, k -> shape(theta, firstShape() + k));
        return family.at(shapes);
    }

    /** Writes these shapes into standardized parameters. */
    public void setShapes(double[] theta, double[] shapes) {
        for (int k = 0; k < shapes.length; k++) {
            theta[firstShape() + k] = Math.log(shapes[k] / ordinaryShapes[k]);
        }
    }

    public double[] toUser(double[] theta) {
        double[] user = directionToUser(theta, theta);
        user[0] += response.centre();
        for (int j = firstShape(); j < user.length; j++) {
            user[j] = shape(theta, j);
        }
        return user;
    }

    public double[] fromUser(double[] user) {
        double[] theta = new double[user.length];
        theta[0] = -response.centre() / response.unit();
        for (int j = 0; j < firstShape(); j++) {
            Spread spread = spread(j);
            if (user[j] != 0 && Double.isFinite(spread.unit())) {
                theta[j] += user[j] * spread.unit() / predictorUnit(j);
                theta[intercept(j)] += user[j] * spread.centre() / predictorUnit(j);
            }
        }
        setShapes(theta, Arrays.copyOfRange(user, firstShape(), user.length));
        return theta;
    }

    /** How the user's parameters change as the standardized ones move from theta in this direction. */
    public double[] directionToUser(double[] theta, double[] direction) {
        double[] user = new double[direction.length];
        for (int j = 0; j < firstShape(); j++) {
            Spread spread = spread(j);
            double slope = direction[j] * predictorUnit(j) / spread.unit();
            user[j] += slope;
            user[intercept(j)] -= slope * spread.centre();
        }
        for (int j = firstShape(); j < user.length; j++) {
            user[j] = direction[j] * shape(theta, j);
        }
        return user;
    }

    public double[][] covarianceToUser(double[] theta, double[][] covariance) {
        int size = size();
        double[][] half = Vectors.zeros(size, size);
        for (int j = 0; j < size; j++) {
            double[] column = directionToUser(theta, covariance[j]);
            for (int i = 0; i < size; i++) {
                half[i][j] = column[i];
            }
        }
        for (int i = 0; i < size; i++) {
            half[i] = directionToUser(theta, half[i]);
            for (int j = 0; j < i; j++) {
                half[i][j] = half[j][i];
            }
        }
        return half;
    }

    /**
     * The combination of standardized parameters that one of the user's depends on, with 1 for the parameter itself.
     * Only an intercept has others in it.
     */
    public double[] combination(int parameter) {
        double[] weights = new double[size()];
        for (int j = 0; j < firstShape(); j++) {
            if (intercept(j) == parameter) {
                weights[j] = -spread(j).centre() / spread(j).unit();
            }
        }
        weights[parameter] = 1;
        return weights;
    }

    /** Whether this parameter's column is a number that never changes. */
    public boolean isConstant(int parameter) {
        return parameter < firstShape() && Double.isInfinite(spread(parameter).unit());
    }

    /** The direction, in the user's parameters, in which a constant column trades against its intercept. */
    public double[] constantDirection(int parameter) {
        double constant = columns.numbers[slot(parameter) - 1][0];
        double[] direction = new double[size()];
        direction[parameter] = predictorUnit(parameter) / (constant == 0 ? 1 : Math.abs(constant));
        direction[intercept(parameter)] = -constant * direction[parameter];
        return direction;
    }
}
