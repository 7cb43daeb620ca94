package org.fvgrad.cli.command;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fvgrad.cli.output.ExitCode;
import org.fvgrad.cli.output.Format;
import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.Limiter;
import org.fvgrad.fvm.Outflow;
import org.fvgrad.fvm.SolverMethod;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.Problem;
import org.fvgrad.validation.BoundaryFaces;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Precision;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.suite.all.Suites;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Makes the completion script from the commands and the catalogues themselves. */
@Command(
        name = "completion",
        description = "Prints a script with which bash and zsh complete commands, options and names.",
        footer = "  eval \"$(fvgrad completion)\"")
public final class CompletionCommand extends Subcommand {
    @Override
    public int run() {
        CommandSpec root = CommandSpec.create().name("fvgrad").mixinStandardHelpOptions(true);
        for (String name : Subcommands.names()) {
            root.addSubcommand(
                    name,
                    withNames(Subcommands.commandLine(Subcommands.named(name)).getCommandSpec()));
        }
        out().print(AutoComplete.bash("fvgrad", new CommandLine(root)));
        return ExitCode.DONE;
    }

    /** The commands take their values as text, so picocli is told here which names each option knows. */
    private static CommandSpec withNames(CommandSpec command) {
        CommandSpec copy = CommandSpec.create();
        for (OptionSpec option : command.options()) {
            copy.addOption(OptionSpec.builder(option.names())
                    .type(option.typeInfo().isBoolean() ? boolean.class : String.class)
                    .paramLabel(option.longestName())
                    .completionCandidates(namesFor(option.longestName()))
                    .build());
        }
        for (PositionalParamSpec parameter : command.positionalParameters()) {
            copy.addPositional(PositionalParamSpec.builder()
                    .index("0..*")
                    .type(String[].class)
                    .paramLabel(parameter.paramLabel())
                    .completionCandidates(namesFor(parameter.paramLabel()))
                    .build());
        }
        return copy;
    }

    /** Where no name fits, the shell offers files. */
    public static List<String> namesFor(String option) {
        return switch (option) {
            case "--grid" -> NamedInputs.grids().map(GridFamily::name).toList();
            case "--field" -> NamedInputs.fields().map(Field::name).toList();
            case "--problem" -> NamedInputs.problems().map(Problem::name).toList();
            case "--scheme", "--boundary-scheme" -> schemes();
            case "--format" -> names(Format.values());
            case "--centre" -> names(CentreRule.values());
            case "--boundary-faces" -> names(BoundaryFaces.values());
            case "--precision" -> names(Precision.values());
            case "--diffusion" -> names(DiffusionScheme.values());
            case "--wall-closure" -> names(WallClosure.values());
            case "--convection" -> names(ConvectionScheme.values());
            case "--limiter" -> names(Limiter.values());
            case "--outflow" -> names(Outflow.values());
            case "--solver" -> names(SolverMethod.values());
            case "--quantity" -> names(Quantity.values());
            case "--subset" -> names(Subset.values());
            case "--norm" -> names(Norm.values());
            case "--to" -> names(ExportCommand.Form.values());
            case "KIND" -> names(ListCommand.Kind.values());
            case "SUITE" ->
                Stream.concat(Suites.all().stream().map(suite -> suite.name), Stream.of(Suites.ALL))
                        .toList();
            default -> List.of();
        };
    }

    private static List<String> names(Enum<?>[] values) {
        return Arrays.stream(values).map(Names::of).toList();
    }

    /** The spellings that need no quotes, with 2 for a parameter: ls2 for LS(q). */
    private static List<String> schemes() {
        return GradientScheme.catalogue().keySet().stream()
                .map(pattern ->
                        pattern.replaceFirst("\\(.*", "2").replace(' ', '-').toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
    }
}
