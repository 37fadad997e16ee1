package org.bernoullibs.testflows.protocol;

import java.io.Serializable;

/**
 * What one execution of a node cost.
 *
 * @param seconds from the request until KNIME reported its end
 * @param cpuSeconds of the whole process in that time, garbage collection and the writing of tables included
 */
public record Measured(double seconds, double cpuSeconds) implements Serializable {}
