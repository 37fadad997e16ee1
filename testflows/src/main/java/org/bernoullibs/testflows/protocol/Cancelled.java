package org.bernoullibs.testflows.protocol;

import java.io.Serializable;

/**
 * What became of a node that was cancelled at work.
 *
 * @param mostWorkers the most threads of our own that were seen while it ran
 * @param workersLeft those still alive once KNIME reported it stopped
 * @param placesLeft the places in KNIME's thread pool that stayed taken
 * @param millis from the request until it stopped
 */
public record Cancelled(long mostWorkers, long workersLeft, int placesLeft, long millis) implements Serializable {}
