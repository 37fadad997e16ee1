package org.bernoullibs.core.predict;

/**
 * What can be predicted for a row. "Responders" are the subjects with a response; "all subjects" also take in the
 * non-responders, whose value is 0.
 */
public enum Prediction {
    P_RESPONDER("pResponder", "P(responder)", "The probability that the subject is a responder."),
    P_DETECT("pDetect", "P(detect)", "The probability that the measurement is a detect."),
    P_NON_RESPONDER_GIVEN_NON_DETECT(
            "pNonResponderGivenNonDetect",
            "P(non-responder given non-detect)",
            "The probability that a non-detect comes from a non-responder, and not from a responder below the limit."),
    RESPONDER_MEDIAN("responderMedian", "Median (responders only)", "The median value among responders."),
    RESPONDER_MEAN("responderMean", "Mean (responders only)", "The mean value among responders."),
    MEAN("mean", "Mean (all subjects)", "The mean value of all subjects, with non-responders counted as 0."),
    MEAN_GIVEN_NON_DETECT(
            "meanGivenNonDetect",
            "Mean given non-detect (all subjects)",
            "The mean true value behind a non-detect, with non-responders counted as 0: a value to impute."),
    QUANTILE(
            "quantile",
            "Quantile (all subjects)",
            "The chosen quantile of all subjects' values, with non-responders counted as 0."),
    P_ABOVE(
            "pAbove",
            "P(above threshold) (all subjects)",
            "The probability that a subject's value exceeds the threshold, with non-responders counted as 0.");

    private final String key;
    private final String columnName;
    private final String description;

    Prediction(String key, String columnName, String description) {
        this.key = key;
        this.columnName = columnName;
        this.description = description;
    }

    /** The name in JSON and on the command line. */
    public String key() {
        return key;
    }

    public String columnName() {
        return columnName;
    }

    /** One sentence for a dialog or a help text. */
    public String description() {
        return description;
    }
}
