package org.knime.core.data;

/** Declares what the plugin needs of DoubleValue, for the compiler only. */
public interface DoubleValue extends DataValue {
    double getDoubleValue();
}
