package org.fvgrad.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntSupplier;
import org.fvgrad.cli.command.Subcommand;
import org.fvgrad.cli.command.Subcommands;
import org.fvgrad.cli.option.CommonOptions;
import org.fvgrad.cli.option.DashedValues;
import org.fvgrad.cli.output.ExitCode;
import org.fvgrad.cli.output.StandardOutput;
import org.fvgrad.grids.InputException;
import org.fvgrad.validation.internal.plan.Memory;
import org.fvgrad.validation.internal.store.Version;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The fvgrad command: it finds the subcommand, runs it, and turns whatever goes wrong into a message. */
public final class Main {

    private final List<String> arguments;
    private final PrintWriter out;
    private final PrintWriter err;
    private boolean verbose;

    Main(List<String> arguments, PrintWriter out, PrintWriter err) {
        this.arguments = arguments;
        this.out = out;
        this.err = err;
    }

    /** Runs a command line, and ends the process with its exit code. */
    public static void main(String[] args) {
        StandardOutput stdout = new StandardOutput();
        PrintWriter out = new PrintWriter(new OutputStreamWriter(stdout, StandardCharsets.UTF_8));
        PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        Main main = new Main(List.of(args), out, err);
        int code = main.run();
        System.exit(code != ExitCode.DONE ? code : main.guarded(stdout::exitCode));
    }

    int run() {
        int code = guarded(this::dispatch);
        out.flush();
        err.flush();
        return code;
    }

    private int dispatch() {
        Logging logging = Logging.start();
        List<String> rest = new ArrayList<>(arguments);
        String name = Subcommands.takeName(rest);
        if (name.isEmpty()) {
            boolean version = rest.contains("--version") || rest.contains("-V");
            if (!version && !rest.isEmpty() && !rest.contains("--help") && !rest.contains("-h")) {
                throw new InputException("Name a command before '" + rest.get(0) + "'. 'fvgrad --help' lists them.");
            }
            out.print(version ? versionLine() : Subcommands.overview());
            return ExitCode.DONE;
        }
        Subcommand command = Subcommands.named(name);
        CommandLine line = Subcommands.commandLine(command);
        parse(line, rest);
        if (line.isUsageHelpRequested() || line.isVersionHelpRequested()) {
            out.print(line.isUsageHelpRequested() ? line.getUsageMessage(CommandLine.Help.Ansi.OFF) : versionLine());
            return ExitCode.DONE;
        }
        CommonOptions common = command.common();
        verbose = common.verbose;
        common.check();
        logging.sendTo(err, command);
        command.connect(arguments, out, err);
        return common.threads().isEmpty()
                ? command.run()
                : runOn(common.threads().getAsInt(), command);
    }

    private int runOn(int threads, Subcommand command) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> guarded(command::run)).join();
        } finally {
            pool.shutdown();
        }
    }

    private static void parse(CommandLine line, List<String> arguments) {
        try {
            DashedValues.parse(line, arguments);
        } catch (ParameterException e) {
            String hint = e instanceof UnmatchedArgumentException unmatched ? hint(line, unmatched) : "";
            throw new InputException(
                    DashedValues.bare(e.getMessage() + ".") + hint + "\n'fvgrad " + line.getCommandName()
                            + " --help' lists the options.",
                    e);
        }
    }

    private static String hint(CommandLine line, UnmatchedArgumentException unmatched) {
        List<String> meant = unmatched.isUnknownOption()
                ? unmatched.getSuggestions()
                : withItsOption(line, unmatched.getUnmatched().get(0));
        return meant.isEmpty() ? "" : " Did you mean " + String.join(" or ", meant) + "?";
    }

    /** A bare file name lacks the option that takes it. */
    private static List<String> withItsOption(CommandLine line, String word) {
        String option = word.toLowerCase(Locale.ROOT).endsWith(".toml") ? "--problem" : "--grid";
        boolean fits = word.contains(".") && line.getCommandSpec().findOption(option) != null;
        return fits ? List.of(option + " " + word) : List.of();
    }

    private static String versionLine() {
        return "fvgrad " + Version.number() + "\n";
    }

    private int guarded(IntSupplier work) {
        try {
            return work.getAsInt();
        } catch (InputException e) {
            return report(e, String.valueOf(e.getMessage()), ExitCode.BAD_INPUT);
        } catch (InvalidPathException e) {
            return report(
                    e, "'" + e.getInput() + "' cannot be a path here: " + e.getReason() + ".", ExitCode.BAD_INPUT);
        } catch (OutOfMemoryError e) {
            String limit = "Out of memory: Java may use " + (Memory.available() >> 20) + " MiB.";
            return report(e, limit + "\nTake a coarser grid, or " + Memory.ADVICE + ".", ExitCode.BAD_INPUT);
        } catch (RuntimeException | StackOverflowError e) {
            return report(
                    e,
                    "This is a fault in fvgrad: " + e + "\nPlease report it, with the output of --verbose.",
                    ExitCode.BUG);
        }
    }

    private int report(Throwable cause, String message, int code) {
        out.flush();
        err.println("error: " + message);
        if (verbose) {
            cause.printStackTrace(err);
        }
        return code;
    }
}
