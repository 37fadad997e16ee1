package org.bernoullibs.core.model;

/**
 * One parameter, in the user's units. A number that does not exist is NaN.
 *
 * @param value what predictions use: 0 for an aliased term, and the point where the search stopped for a runaway one
 */
public record Coefficient(
        Component component, String term, State state, double value, double se, double lower, double upper) {

    /** What the data say about a parameter. */
    public enum State {
        ESTIMATED,
        /** Its column is constant, or a combination of earlier ones. */
        ALIASED,
        /** It has no finite or no unique estimate, since the fit is on a boundary. */
        RUNAWAY
    }

    /** The estimate to report. */
    public double estimate() {
        return state == State.ALIASED ? Double.NaN : value;
    }
}
