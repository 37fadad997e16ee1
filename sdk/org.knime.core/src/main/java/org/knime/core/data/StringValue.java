package org.knime.core.data;

/** Declares what the plugin needs of StringValue, for the compiler only. */
public interface StringValue extends DataValue {
    String getStringValue();
}
