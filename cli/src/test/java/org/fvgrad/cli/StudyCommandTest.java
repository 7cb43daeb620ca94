package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fvgrad.cli.command.Subcommands;
import org.fvgrad.cli.output.ProgressDisplay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandTest {
    private static final String SMALL = "study --grid perturbed --levels 1-2 --scheme gg,tg:2 --problem tanh";

    @Test
    void csvHasTheReleasedColumnsInTheirOrderAndLeavesEmptyWhatDoesNotApply() {
        Cli run = Cli.line(SMALL + " --format csv").succeeded();
        assertThat(run.out())
                .startsWith("grid,level,cells,h,scheme,boundary_scheme,case,seed,centre,aspect_ratio,amplitude,"
                        + "boundary_faces,precision,diffusion,wall_closure,convection,limiter,solver,quantity,subset,"
                        + "norm,error,order,iterations,status,target,value,extrapolated,gci,convergence,outflow,uncertainty,"
                        + "time_scheme,steps,t,step_change\n"
                        + "perturbed,1,16,")
                .contains(",GG,,tanh,1,centroid,,0.25,use,double,,,,,,gradient,all,mean,");
        assertThat(run.out())
                .contains(
                        ",TG(2),,tanh,1,centroid,,0.25,use,double,alpha-damping,quadratic,linear-upwind,none,multigrid,solution,");
    }

    @Test
    void theTableSetsGradientAndSolutionSideBySideWithinAHundredColumns() {
        List<String> lines = Cli.line(SMALL).succeeded().out().lines().toList();
        assertThat(lines).hasSize(7).allMatch(line -> line.length() <= 100);
        assertThat(lines.get(1)).containsSubsequence("gradient error", "solution error");
        assertThat(lines.get(6)).matches("TG\\(2\\) +2 +64( +\\d\\.\\d\\de-\\d +-?\\d\\.\\d\\d){4} +\\d+");
    }

    @Test
    void jsonHasNumbersAsNumbersAndNullForWhatIsEmpty() {
        assertThat(Cli.line(SMALL + " --format json --quantity gradient --subset all --norm max")
                        .succeeded()
                        .out())
                .startsWith("[")
                .contains("\"level\": 2,", "\"h\": 0.12", "\"scheme\": \"TG(2)\",", "\"solver\": null,")
                .doesNotContain("mean", "interior", "truncation");
    }

    @Test
    void everyOptionWithAColumnTakesAList() {
        List<Map<String, String>> rows = Cli.line(
                        "study --grid perturbed --levels 1 --problem tanh --format csv --quantity solution"
                                + " --subset all --norm mean --seed 1,2 --centre centroid,average --boundary-scheme ls3,exact"
                                + " --diffusion over-relaxed,two-point --wall-closure linear --wall-closure quadratic --solver direct,ilu")
                .succeeded()
                .csv();
        assertThat(rows)
                .hasSize(64)
                .doesNotHaveDuplicates()
                .allMatch(row -> row.get("status").equals("ok"));
    }

    @Test
    void commasInBracketsDoNotSplitAndFormulasStayTextInCsv() {
        Cli run = Cli.line(
                "gradient --grid cartesian --level 1 --format csv --subset all --norm max --field",
                "atan2(x,y+1),-x*y");
        assertThat(run.succeeded().csv()).extracting(row -> row.get("case")).containsExactly("atan2(x,y+1)", "'-x*y");
    }

    @Test
    void outputDependsNeitherOnTheLocaleNorOnTheThreads() {
        String usual = Cli.line(SMALL).out() + Cli.line(SMALL + " --format csv").out();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(Cli.line(SMALL + " --threads 1").out()
                            + Cli.line("--threads 3 " + SMALL + " --format CSV").out())
                    .isEqualTo(usual);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void meshFilesGiveTheErrorsOfTheGridsThatTheyHold(@TempDir Path folder) {
        Path coarse = folder.resolve("coarse, first.msh");
        Path fine = folder.resolve("fine.msh");
        Cli.line("grid --grid perturbed --level 1 -o", coarse).succeeded();
        Cli.line("grid --grid perturbed --level 2 -o", fine).succeeded();
        String options = "study --field tanh --format csv --subset all --norm l2 ";
        List<Map<String, String>> files =
                Cli.line(options + "--meshes", coarse, fine).succeeded().csv();
        List<Map<String, String>> family =
                Cli.line(options + "--grid perturbed --levels 1,2").csv();
        assertThat(files).extracting(row -> row.get("grid")).containsExactly("coarse, first.msh", "fine.msh");
        assertThat(files.get(1))
                .containsEntry("level", "2")
                .containsEntry("seed", "")
                .containsEntry("order", family.get(1).get("order"));
    }

    @Test
    void gradientPrintsTheSameRowsWithAndWithoutAFile(@TempDir Path folder) {
        String line = "gradient --grid patched --level 1 --scheme ls2 --field tanh --format csv";
        assertThat(Cli.line(line + " -o", folder.resolve("g.csv")).succeeded().out())
                .isEqualTo(Cli.line(line).out())
                .contains(",interface,");
        assertThat(folder.resolve("g.csv"))
                .content()
                .startsWith("x,y,phi,gx,gy")
                .hasLineCount(41);
    }

    @Test
    void progressIsPlainLinesInAPipeAndNothingWhenQuiet() {
        assertThat(Cli.line(SMALL).err()).endsWith("100% done, 8 of 8 cases\n").doesNotContain("\r", "\033");
        assertThat(Cli.line(SMALL + " --quiet").err()).isEmpty();
    }

    @Test
    void progressIsABarOnATerminal() {
        StringWriter err = new StringWriter();
        try (ProgressDisplay progress = new ProgressDisplay(new PrintWriter(err), true)) {
            progress.update(4, 8, 0.5);
        }
        assertThat(err.toString()).contains("50%", "==", "4 of 8", "\r").doesNotContain("\n");
    }

    @Test
    void everyCommandHasHelpWithExamplesAndAVersion() {
        for (String command : Subcommands.names()) {
            assertThat(Cli.run("--help").succeeded().out()).contains("\n  " + command + " ");
            assertThat(Cli.run(command, "--help").succeeded().out())
                    .contains("Usage: fvgrad " + command, "Examples:", "--threads");
            assertThat(Cli.run(command, "--version").succeeded().out())
                    .startsWith("fvgrad ")
                    .hasLineCount(1);
        }
    }

    @Test
    void listNamesEveryKind() {
        assertThat(Cli.line("list --format csv").succeeded().out())
                .contains(
                        "\ngrid,harco-tri-random,",
                        "\nscheme,TG(q),",
                        "\nfield,radial,",
                        "\nproblem,harmonic,",
                        "\nsuite,all,");
        assertThat(Cli.line("list suites").succeeded().out()).contains("quick").doesNotContain("cartesian");
    }

    @Test
    void whatWouldHaveNoEffectOrShowNothingIsPointedOut() {
        assertThat(errorOf("study --grid cartesian --levels 1 --field tanh --quantity solution"))
                .contains("No row has that --quantity");
        assertThat(errorOf("study --grid cartesian --levels 1 --field tanh --subset interface"))
                .contains("hanging nodes");
        assertThat(errorOf("gradient --grid cartesian --level 1 --field tanh --seed 2"))
                .contains("--seed has no effect on cartesian");
        assertThat(errorOf("gradient --grid cartesian --level 1 --field tanh --scheme least-squares"))
                .contains("LS(2)");
        assertThat(errorOf(
                        "gradient --grid perturbed --level 1 --field tanh --seed 2 --scheme leastSquares,green-gauss"))
                .isEmpty();
        assertThat(Cli.run("study", "pipe.toml").refusal()).contains("--problem pipe.toml");
    }

    private static String errorOf(String command) {
        return Cli.line(command).succeeded().err();
    }
}
