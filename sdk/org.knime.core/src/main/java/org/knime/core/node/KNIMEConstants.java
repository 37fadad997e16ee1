package org.knime.core.node;

import org.knime.core.util.ThreadPool;

/** Declares what the plugin needs of KNIMEConstants, for the compiler only. */
public final class KNIMEConstants {
    public static final ThreadPool GLOBAL_THREAD_POOL = null;

    KNIMEConstants() {}
}
