package org.bernoullibs.core.residual;

/** The numbers given for each row, in the order of their columns. */
public enum Diagnostic {
    GCS("gcs", "GCS residual"),
    QUANTILE_RESIDUAL("quantileResidual", "Quantile residual"),
    COOK_DISTANCE("cookDistance", "Cook distance"),
    COOK_CONTINUOUS("cookContinuous", "Cook distance (continuous)"),
    COOK_LOGIT("cookLogit", "Cook distance (logit)"),
    COOK_SHAPE("cookShape", "Cook distance (shape)"),
    LOCAL_INFLUENCE("localInfluence", "Local influence");

    private final String key;
    private final String columnName;

    Diagnostic(String key, String columnName) {
        this.key = key;
        this.columnName = columnName;
    }

    /** The name in JSON. */
    public String key() {
        return key;
    }

    public String columnName() {
        return columnName;
    }
}
