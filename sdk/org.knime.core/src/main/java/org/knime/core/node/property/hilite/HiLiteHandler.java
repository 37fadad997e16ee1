package org.knime.core.node.property.hilite;

/** Declares what the plugin needs of HiLiteHandler, for the compiler only. */
public class HiLiteHandler {
    public HiLiteHandler() {
        throw new UnsupportedOperationException();
    }
}
