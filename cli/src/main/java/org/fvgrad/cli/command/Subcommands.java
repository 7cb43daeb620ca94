package org.fvgrad.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.fvgrad.grids.internal.support.Names;
import picocli.CommandLine;

/** The list of subcommands. Only the one that is called is built, which keeps the start short. */
public final class Subcommands {
    private static final int HELP_WIDTH = 100;

    private Subcommands() {}

    private record Entry(String name, Supplier<Subcommand> maker) {}

    private static List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        entries.add(new Entry("validate", ValidateCommand::new));
        entries.add(new Entry("study", StudyCommand::new));
        entries.add(new Entry("gradient", GradientCommand::new));
        entries.add(new Entry("solve", SolveCommand::new));
        entries.add(new Entry("grid", GridCommand::new));
        entries.add(new Entry("advise", AdviseCommand::new));
        entries.add(new Entry("verify", VerifyCommand::new));
        entries.add(new Entry("export", ExportCommand::new));
        entries.add(new Entry("gci", GciCommand::new));
        entries.add(new Entry("merge", MergeCommand::new));
        entries.add(new Entry("list", ListCommand::new));
        entries.add(new Entry("completion", CompletionCommand::new));
        return entries;
    }

    public static List<String> names() {
        return entries().stream().map(Entry::name).toList();
    }

    public static Subcommand named(String name) {
        return Names.find("command", name, entries(), Entry::name).maker().get();
    }

    /** Takes the subcommand's name out of the arguments, where common options may precede it; empty if there is none. */
    public static String takeName(List<String> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            String argument = arguments.get(i);
            if (argument.equals("help")) {
                arguments.set(i, "--help");
            } else if (argument.equals("--format") || argument.equals("--threads")) {
                i++;
            } else if (!argument.startsWith("-")) {
                return arguments.remove(i);
            } else if (!argument.matches("--(help|version|verbose|quiet|format=.*|threads=.*)|-[hVvq]")) {
                break;
            }
        }
        return "";
    }

    public static CommandLine commandLine(Subcommand command) {
        CommandLine line = new CommandLine(command).setExpandAtFiles(false).setInterpolateVariables(false);
        line.getCommandSpec()
                .usageMessage()
                .width(HELP_WIDTH)
                .longOptionsMaxWidth(28)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .synopsisHeading("Usage: fvgrad ")
                .footerHeading("%nExamples:%n");
        return line;
    }

    public static String overview() {
        StringBuilder text = new StringBuilder("""
                Usage: fvgrad COMMAND [OPTIONS]
                A finite-volume test suite in which the gradient scheme is a plug-in.

                Commands:
                """);
        for (String name : names()) {
            String description =
                    commandLine(named(name)).getCommandSpec().usageMessage().description()[0];
            text.append("  " + name + " ".repeat(12 - name.length()) + description + "\n");
        }
        return text.append("""

                Examples:
                  fvgrad validate
                  fvgrad study --grid perturbed --levels 2-6 --scheme gg,ls2,tg2 --problem tanh
                  fvgrad solve --grid elliptic --problem convected-tanh --scheme "TG(2)"

                'fvgrad COMMAND --help' lists a command's options, and 'fvgrad --version' gives the version.
                """).toString();
    }
}
