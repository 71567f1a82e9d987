package io.swarf.cli;

/** What the process tells its caller. */
public final class ExitStatus {
    /** Every file was recognized. */
    public static final int OK = 0;

    /** At least one file was rejected. */
    public static final int REJECTED = 1;

    /** The command line is wrong. */
    public static final int USAGE = 2;

    /** The command could not do its work, so the output may be incomplete. */
    public static final int FAILED = 3;

    private ExitStatus() {}
}
