package org.bernoullibs.core.family;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A family of distributions for a responder's value T. Each is a location family on its working scale: y = μ + e, with
 * y = log T or T itself. {@link Families} lists them.
 */
public interface Family {

    /** The name on the command line and in stored models. */
    String id();

    /** The name in sentences and plots. */
    String label();

    /** Whether the working scale is the logarithm of the response. */
    boolean logScale();

    /** The shape terms, all positive. */
    List<String> shapeNames();

    /** Whether exp(μ) is proportional to the median of T, so that exp(coefficient) is a ratio of medians. */
    default boolean givesMedianRatios() {
        return logScale();
    }

    /** The fixed degrees of freedom, for a family that has them. */
    default OptionalDouble degreesOfFreedom() {
        return OptionalDouble.empty();
    }

    /** The member with these shapes. */
    Distribution at(double... shapes);

    /** Shapes under which e has about this standard deviation: the usual member first, then unusual ones. */
    List<double[]> startingShapes(double spread);

    default double toWorking(double response) {
        if (!logScale()) {
            return response;
        }
        return response > 0 ? Math.log(response) : Double.NEGATIVE_INFINITY;
    }

    default double toResponse(double working) {
        return logScale() ? Math.exp(working) : working;
    }
}
