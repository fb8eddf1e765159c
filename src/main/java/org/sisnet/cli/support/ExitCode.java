package org.sisnet.cli.support;

/** The program's exit codes. */
public final class ExitCode {
    public static final int OK = 0;

    /** A tolerance was missed, or a check failed. */
    public static final int FAILED = 1;

    /** The input was bad, or beyond a limit. */
    public static final int REFUSED = 2;

    /** A fault in the program itself: EX_SOFTWARE of sysexits.h. */
    public static final int BUG = 70;

    private ExitCode() {}
}
