package org.fvgrad.cli.option;

import java.util.OptionalInt;
import org.fvgrad.cli.output.Format;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command. They come last in its help. */
public final class CommonOptions {
    private static final int LAST = 1000;
    private static final int MOST_THREADS = 1024;

    @Option(names = "--format", paramLabel = "F", order = LAST, description = "table (default), csv or json.")
    public String format = "table";

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = LAST + 1,
            description = "Threads; by default one a core. Results do not depend on it.")
    @Nullable
    String threads;

    @Option(
            names = {"-v", "--verbose"},
            order = LAST + 2,
            description = "Log each step, and the stack trace of an error.")
    public boolean verbose;

    @Option(
            names = {"-q", "--quiet"},
            order = LAST + 3,
            description = "Log only errors.")
    public boolean quiet;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = LAST + 4,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            order = LAST + 5,
            description = "Show the version.")
    boolean version;

    /** Refuses a bad format before the work, not when its results are printed. */
    public void check() {
        format();
    }

    public Format format() {
        return Names.parse("format", format, Format.class);
    }

    public OptionalInt threads() {
        if (threads == null) {
            return OptionalInt.empty();
        }
        int count = Arguments.integer("--threads", threads);
        if (count < 1 || count > MOST_THREADS) {
            throw new InputException("--threads must be from 1 to " + MOST_THREADS + ", not " + count + ".");
        }
        return OptionalInt.of(count);
    }
}
