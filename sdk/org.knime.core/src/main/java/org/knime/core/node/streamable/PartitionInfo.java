package org.knime.core.node.streamable;

/** Declares what the plugin needs of PartitionInfo, for the compiler only. */
public class PartitionInfo {
    PartitionInfo() {}

    public int getPartitionIndex() {
        throw new UnsupportedOperationException();
    }

    public int getPartitionCount() {
        throw new UnsupportedOperationException();
    }
}
