package org.bernoullibs.knime.node;

/**
 * What a new node has guessed of its settings.
 *
 * @param warning says so to the user
 * @param risky whether a wrong guess would give plausible numbers, so that the warning must outlast execution
 */
public record Guess(String warning, boolean risky) {}
