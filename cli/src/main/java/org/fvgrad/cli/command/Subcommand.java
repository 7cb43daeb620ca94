package org.fvgrad.cli.command;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fvgrad.cli.option.CommonOptions;
import org.fvgrad.cli.option.Invocation;
import org.fvgrad.cli.output.Format;
import org.fvgrad.cli.output.Printer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** What every command has: the common options, and ways to print. List a new one in {@link Subcommands}. */
public abstract class Subcommand implements Invocation {
    @Mixin
    private CommonOptions common = new CommonOptions();

    @Spec
    private @Nullable CommandSpec spec;

    private List<String> arguments = List.of();
    private PrintWriter out = new PrintWriter(Writer.nullWriter());
    private PrintWriter err = out;

    /** Does the work, and returns the exit code. Bad input is an InputException. */
    public abstract int run();

    /** Takes each warning that is logged, shown or not, from any thread. */
    public void hear(String warning) {}

    /** Whether the solver's own warnings are shown. They do not name their case, so not where there are many solves. */
    public boolean solvesOnce() {
        return false;
    }

    public final void connect(List<String> typed, PrintWriter stdout, PrintWriter stderr) {
        arguments = typed;
        out = stdout;
        err = stderr;
    }

    @Override
    public final CommonOptions common() {
        return common;
    }

    @Override
    public final List<String> arguments() {
        return arguments;
    }

    /** For results, and nothing else. */
    public final PrintWriter out() {
        return out;
    }

    @Override
    public final PrintWriter err() {
        return err;
    }

    public final Format format() {
        return common.format();
    }

    @Override
    public final boolean isTyped(String option) {
        return Objects.requireNonNull(spec).commandLine().getParseResult().hasMatchedOption("--" + option);
    }

    @Override
    public final void setDefault(String option, String value) {
        OptionSpec found = Objects.requireNonNull(spec).findOption("--" + option);
        if (found != null && !isTyped(option)) {
            found.setValue(found.isMultiValue() ? new ArrayList<>(List.of(value)) : value);
        }
    }

    @Override
    public final Printer printer() {
        return new Printer(out, format());
    }
}
