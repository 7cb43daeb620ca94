package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fvgrad.grids.MeshFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class SolveInTimeTest {
    /** φ = exp(-π²t) sin πx. */
    private static final String DECAY = """
        grid.cells = [32, 1]
        equation.diffusivity = 1
        time = {end = 0.1, steps = 20, initial = "sin(pi*x)"}
        boundary = {left.value = 0, right.value = 0}
        default-boundary.flux-in = 0
        output = {probes = [[0.5, 0.5]], times = [0.05, 0.1]}
        """;

    private static final String IGNITION = """
        grid.cells = [8, 1]
        equation = {diffusivity = 1, source = "10*exp(phi)"}
        boundary = {left.value = 0, right.value = 0}
        default-boundary.flux-in = 0
        """;

    @TempDir
    private Path folder = Path.of("");

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("case.toml"), text);
    }

    private static List<Double> numbers(String text, String before) {
        return Pattern.compile(before + "([-\\d.E]+)")
                .matcher(text)
                .results()
                .map(found -> Double.valueOf(found.group(1)))
                .toList();
    }

    private static double exact(double time) {
        return Math.exp(-Math.PI * Math.PI * time);
    }

    @Test
    void jsonHoldsTheEndAndEachOutputTime() throws IOException {
        String json = Cli.line("solve --format json", write(DECAY)).succeeded().out();
        assertThat(numbers(json, "\"t\": ")).containsExactly(0.1, 0.05, 0.1);
        List<Double> values = numbers(json, "\"value\": ");
        assertThat(values.get(0)).isCloseTo(exact(0.1), within(1e-3)).isEqualTo(values.get(2));
        assertThat(values.get(1)).isCloseTo(exact(0.05), within(1e-3));
        assertThat(numbers(json, "\"mean\": ").get(0)).isCloseTo(2 / Math.PI * exact(0.1), within(1e-3));
    }

    @Test
    void theSchemeAndTheStepsComeFromTheFileOrTheCommand() throws IOException {
        Path file = write(DECAY + "numerics.time-scheme = \"euler\"");
        String json =
                Cli.line("solve --format json --steps 4", file).succeeded().out();
        assertThat(numbers(json, "\"value\": ").get(0))
                .isCloseTo(Math.pow(1 + Math.PI * Math.PI / 40, -4), within(1e-3));
        assertThat(Cli.line("solve --time-scheme Second-Order", file).out())
                .contains("reached t = 0.1 in 20 second-order steps");
        assertThat(Cli.line("solve --steps 0", file).refusal()).contains("at least 1");
        assertThat(Cli.line("solve --steps 4,8", file).refusal()).contains("one value");
        for (String option : List.of("--steps 4", "--frames 4", "--history " + folder.resolve("h.csv"))) {
            assertThat(Cli.run("solve", "--problem", "nafems-t4", option.replaceFirst(" ", "="))
                            .refusal())
                    .contains("is steady");
        }
    }

    @Test
    void aHistoryHasEveryStep() throws IOException {
        Path table = folder.resolve("h.csv");
        Path plot = folder.resolve("h.svg");
        Cli.line("solve", write(DECAY), "--history", table, "--history", plot).succeeded();
        assertThat(new Cli(0, Files.readString(table), "").csv())
                .hasSize(20)
                .allSatisfy(row -> assertThat(Double.valueOf(row.get("probe (0.5, 0.5)")))
                        .isCloseTo(exact(Double.parseDouble(row.get("t"))), within(1e-3)));
        assertThat(plot).content(StandardCharsets.UTF_8).contains("<svg", "(0.5, 0.5)");
        assertThat(Cli.line("solve", write(DECAY), "--history", table, "-o", table)
                        .refusal())
                .contains("Two options");
        assertThat(Cli.line("solve", write(DECAY), "--profiles", table).refusal())
                .contains("needs lines");
    }

    @Test
    void aContactShowsBothSidesAtAProbeAndAlongALine() throws IOException {
        Path file = write("""
        grid.cells = [8, 2]
        equation.diffusivity = 1
        boundary = {left.value = 0, right.value = 1}
        default-boundary.flux-in = 0
        contact.glue = {where = "abs(x - 0.5) < 1e-9", resistance = 0.5}
        output = {probes = [[0.5, 0.3]], lines = [{from = [0, 0.3], to = [1, 0.3], points = 3}]}
        """);
        Path table = folder.resolve("p.csv");
        assertThat(Cli.line("solve", file, "--profiles", table, "--profiles", folder.resolve("p.svg"))
                        .succeeded()
                        .out())
                .containsPattern("side 1 +0.333333")
                .containsPattern("side 2 +0.666667");
        assertThat(new Cli(0, Files.readString(table), "").csv())
                .extracting(row -> row.get("distance") + " " + row.get("side") + " "
                        + Math.round(3e6 * Double.parseDouble(row.get("phi"))))
                .containsExactly("0.0  0", "0.5 1 1000000", "0.5 2 2000000", "1.0  3000000");
        assertThat(numbers(Cli.line("solve --format json", file).out(), "\"side\": "))
                .containsExactly(1.0, 2.0, 1.0, 2.0);
    }

    @Test
    void aFluxWithinItsUncertaintyReadsZero() throws IOException {
        Path file = write("""
        grid.cells = [64, 4]
        equation = {diffusivity = 1, velocity = [2, 0]}
        boundary = {left.value = 1, right.total-flux-in = 0}
        default-boundary.flux-in = 0
        """);
        assertThat(Cli.line("solve", file).succeeded().out()).containsPattern("left +0\n");
    }

    @Test
    void aFailureSaysWhenAndWhy() throws IOException {
        Cli steady = Cli.line("solve", write(IGNITION));
        assertThat(steady.exitCode()).isEqualTo(1);
        assertThat(steady.err()).contains("may have no solution");

        Path series = folder.resolve("s.pvd");
        Cli run = Cli.line(
                "solve --frames 50", write(IGNITION + "time = {end = 1, steps = 50, initial = 0}"), "-o", series);
        assertThat(run.exitCode()).isEqualTo(1);
        double failed = numbers(run.err(), "The step to t = ").get(0);
        List<Double> times = numbers(Files.readString(series), "timestep=\"");
        assertThat(times.get(times.size() - 1)).isCloseTo(failed - 0.02, within(1e-9));
    }

    @Test
    void aSeriesDoesNotOverwriteTheInitialField() throws IOException {
        Path series = folder.resolve("a&b.pvd");
        Cli.line("solve", write(DECAY), "-o", series).succeeded();
        assertThat(series).content().contains("\"a&amp;b_0001.vtu\"");
        Path restart = write(DECAY.replace("sin(pi*x)", "a&b_0001.vtu"));
        assertThat(Cli.line("solve", restart, "-o", series).refusal()).contains("an input of this run");
    }

    @Test
    void aStudyInTimeIsTheSameInShardsAndResumed() throws IOException {
        Path file = write(DECAY);
        for (String refined : List.of("--steps=4,8,16", "--levels=2-4")) {
            String study =
                    "study --outflow strong --time-scheme euler,second-order --format csv " + refined + " --problem";
            Path runs = folder.resolve(refined.substring(2));
            Cli whole = Cli.line(study, file, "--out", runs.resolve("whole")).succeeded();
            assertThat(whole.csv())
                    .allMatch(row -> "0.1".equals(row.get("t")))
                    .anyMatch(row -> !"".equals(row.get("gci")));
            assertThat(runs.resolve("whole/cases.jsonl")).content().startsWith("{\"format\":2");
            assertThat(Cli.line(study, file, "--out", runs.resolve("whole")).out())
                    .isEqualTo(whole.out());
            for (int part = 1; part <= 2; part++) {
                Cli.line(study, file, "--shard", part + "/2", "--out", runs.resolve("" + part))
                        .succeeded();
            }
            assertThat(Cli.line(
                                    "merge --format csv",
                                    runs.resolve("1"),
                                    runs.resolve("2"),
                                    "--out",
                                    runs.resolve("all"))
                            .out())
                    .isEqualTo(whole.out());
        }
    }

    @Test
    void aStudySaysWhenAStepFailed() throws IOException {
        Path file = write(IGNITION + "time = {end = 1, steps = 50, initial = 0}");
        Cli run = Cli.line("study --steps 20,40 --problem", file, "--out", folder.resolve("out"))
                .succeeded();
        assertThat(run.out()).contains("not-converged");
        assertThat(run.err()).contains("to t = 0.");
    }

    @Test
    void growthIsToldFromARoughStart() throws IOException {
        Path file = write("""
        grid = {family = "perturbed-tri-random", level = 2}
        equation = {diffusivity = 0, stream-function = "-pi*((x - 0.5)^2 + (y - 0.5)^2)"}
        time = {end = 4, steps = 64, initial = "sin(1000*x*y + 777*y)"}
        default-boundary.value = 0
        """);
        String solve = "solve --scheme ls2 --frames 4 --convection";
        assertThat(Cli.line(solve, "central", file).succeeded().err()).contains("unstable in time");
        assertThat(Cli.line(solve, "upwind", file).succeeded().err()).doesNotContain("warning");
    }

    /** One array of values for each step would take 20 MB. */
    @Test
    void memoryDoesNotGrowWithTheSteps() throws Exception {
        Path file = write("""
        grid.cells = [64, 64]
        equation.exact = "t*x + y"
        time = {end = 1, steps = 600}
        """);
        int exitCode = start("-Xmx18m", "solve", file, "--scheme", "ls2", "--threads", 1)
                .waitFor();
        assertThat(folder.resolve("log")).content().contains("in 600 second-order steps");
        assertThat(exitCode).isZero();
    }

    private Process start(String heap, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                heap,
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        List.of(arguments).forEach(argument -> command.add(argument.toString()));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }

    @Test
    void aRunThatIsKilledLeavesASeriesThatOpens() throws Exception {
        Path series = folder.resolve("s.pvd");
        Process process = start("-Xmx256m", "solve", write(DECAY), "--frames", 10_000, "-o", series);
        try {
            while (process.isAlive() && !Files.exists(folder.resolve("s_00005.vtu"))) {
                Thread.sleep(5);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        NodeList frames = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(series.toFile())
                .getElementsByTagName("DataSet");
        assertThat(frames.getLength()).isBetween(5, 9999);
        for (int i = 0; i < frames.getLength(); i++) {
            Element frame = (Element) frames.item(i);
            assertThat(Double.valueOf(frame.getAttribute("timestep"))).isCloseTo(i * 1e-5, within(1e-12));
            assertThat(MeshFiles.read(folder.resolve(frame.getAttribute("file")))
                            .cells())
                    .isEqualTo(32);
        }
    }
}
