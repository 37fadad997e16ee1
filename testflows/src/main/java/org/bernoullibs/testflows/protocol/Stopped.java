package org.bernoullibs.testflows.protocol;

import java.io.Serializable;

/**
 * How a node answered a cancellation at a chosen moment.
 *
 * @param atWork false where it had ended before that moment, so that nothing was cancelled
 * @param activity its progress message at that moment
 * @param seconds from the request until KNIME reported it stopped
 * @param threadsLeft the threads that we started, or that were in our code, a tenth of a second later
 */
public record Stopped(boolean atWork, String activity, double seconds, long threadsLeft) implements Serializable {}
