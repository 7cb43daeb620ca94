package org.fvgrad.cli.output;

/** How the process ends. */
public final class ExitCode {
    public static final int DONE = 0;
    public static final int FAILED = 1;
    public static final int BAD_INPUT = 2;
    public static final int BUG = 3;

    private ExitCode() {}
}
