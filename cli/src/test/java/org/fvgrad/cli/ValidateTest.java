package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fvgrad.cli.command.Subcommands;
import org.fvgrad.cli.command.ValidateCommand;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.all.Suites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateTest {
    private static final SuiteContext SMALL = SuiteContext.DEFAULT.withFinestLevel(3);

    /** Green-Gauss, which is not even exact for linear fields, poses as every scheme. */
    private static final SuiteContext WRONG = SMALL.withSubstitution(scheme -> GradientScheme.GREEN_GAUSS);

    private static Cli validate(SuiteContext context, String... arguments) {
        StringWriter out = new StringWriter();
        ValidateCommand command = new ValidateCommand(context);
        Subcommands.commandLine(command).parseArgs(arguments);
        command.connect(List.of(arguments), new PrintWriter(out), new PrintWriter(new StringWriter()));
        return new Cli(command.run(), out.toString(), "");
    }

    private static List<String> having(String verdict, String suite, List<Map<String, String>> rows) {
        return rows.stream()
                .filter(row ->
                        row.get("suite").equals(suite) && row.get("verdict").equals(verdict))
                .map(row -> row.get("check"))
                .toList();
    }

    @Test
    void quickPrintsEveryKindOfGridWithinEightyColumns() {
        String out = validate(SuiteContext.DEFAULT.withFinestLevel(1)).out();
        assertThat(out)
                .contains(
                        "elliptic ",
                        "patched",
                        "perturbed",
                        "-tri-",
                        "harc ",
                        "harco",
                        "perturbed-3d",
                        "convection",
                        "13 checks: ");
        assertThat(out.lines()).allMatch(line -> line.length() <= 80);
    }

    @Test
    void aWrongSchemeFailsChecksThatTheRightOnesPassWithExitCodeOne() {
        Cli wrong = validate(WRONG, "--format", "csv");
        assertThat(wrong.exitCode()).isEqualTo(1);
        assertThat(wrong.out()).startsWith("suite,check,statement,expected,measured,verdict,cause\n");
        assertThat(having("fail", "quick", wrong.csv())).contains("Q1", "Q2", "Q3", "Q8", "Q11", "Q12");
        assertThat(having("pass", "quick", validate(SMALL, "--format", "csv").csv()))
                .contains("Q1", "Q2", "Q3", "Q11", "Q12");
    }

    @Test
    void allStandsForEverySuiteOnce() {
        assertThat(Suites.named(List.of("quick", "ALL")).stream().map(suite -> suite.name))
                .containsExactlyElementsOf(Suites.all().stream()
                        .filter(suite -> !suite.name.equals("auto-long"))
                        .map(suite -> suite.name)
                        .toList());
    }

    @Test
    void aResumedSuiteGivesTheSameVerdicts(@TempDir Path folder) {
        SuiteContext tiny = SuiteContext.DEFAULT.withFinestLevel(1);
        Cli first = validate(tiny, "quick", "--out", folder.toString());
        assertThat(validate(tiny, "quick", "--out", folder.toString())).isEqualTo(first);
        assertThat(folder.resolve("figures")).isDirectoryContaining("glob:**harco*.svg");
    }
}
