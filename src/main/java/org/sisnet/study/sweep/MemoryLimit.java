package org.sisnet.study.sweep;

import org.sisnet.InputException;

/** Checks that jobs fit in Java's memory. */
public final class MemoryLimit {
    /** What to tell a user who needs more. */
    public static final String ADVICE = "make the job smaller, or give Java more, as in SISNET_JAVA_OPTS=-Xmx16g";

    private MemoryLimit() {}

    static long available() {
        return Runtime.getRuntime().maxMemory() / 10 * 9;
    }

    static void require(long bytes, String what) {
        if (bytes > available()) {
            throw new InputException(what + " would need about " + (bytes >> 20) + " MB of memory, and "
                    + (available() >> 20) + " MB are available; " + ADVICE);
        }
    }
}
