package org.knime.core.data.container;

/** Declares what the plugin needs of DataContainerSettings, for the compiler only. */
public final class DataContainerSettings {
    DataContainerSettings() {}

    public static Builder builder() {
        throw new UnsupportedOperationException();
    }

    /** Declares Builder. */
    public interface Builder {
        Builder withCheckDuplicateRowKeys(boolean check);

        DataContainerSettings build();
    }
}
