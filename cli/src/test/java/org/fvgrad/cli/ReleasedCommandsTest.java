package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the command line of every release. In its commands.txt, a command follows "$", or "=" if its numbers are held
 * too, and under it stands what was {@link Observed} when the release ran it.
 */
class ReleasedCommandsTest {
    @TempDir
    Path folder;

    @TestFactory
    List<DynamicTest> everyCommandDoesWhatItDid() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Release release : Release.all()) {
            release.unpackRuns(folder.resolve(release.version()));
            if (release.isBeingRecorded()) {
                rewrite(release);
            }
            for (List<String> entry : entriesOf(release)) {
                tests.add(dynamicTest(release.version() + " " + entry.get(0), () -> {
                    Set<String> now = observe(release, entry.get(0));
                    assertThat(entry.subList(1, entry.size()))
                            .isNotEmpty()
                            .filteredOn(line -> !Observed.holds(line, now, tolerance(release, entry.get(0))))
                            .as("What no longer holds of '%s', which now gives %s", entry.get(0), now)
                            .isEmpty();
                }));
            }
        }
        return tests;
    }

    /** The fluxes between regions were corrected after 1.0.0, which moves this case by 2e-4 on its 32 cells. */
    private static double tolerance(Release release, String command) {
        return release.version().equals("1.0.0") && command.contains("two-materials.toml")
                ? 1e-3
                : Observed.SAME_NUMBER;
    }

    private static List<List<String>> entriesOf(Release release) throws IOException {
        return Stream.of(Files.readString(release.file("commands.txt")).split("(?m)^(?=[$=] )"))
                .map(entry -> entry.lines().map(String::strip).toList())
                .toList();
    }

    private void rewrite(Release release) throws IOException {
        List<String> lines = new ArrayList<>();
        for (List<String> entry : entriesOf(release)) {
            lines.add(entry.get(0));
            observe(release, entry.get(0)).forEach(line -> lines.add("    " + line));
        }
        Files.write(release.file("commands.txt"), lines);
    }

    private Set<String> observe(Release release, String command) throws IOException {
        Path out = Files.createTempDirectory(folder, "out");
        // The numbers of 1.0.0 are those of its only outflow rule.
        String rule = command.startsWith("=") && release.version().equals("1.0.0") ? " --outflow strong" : "";
        Cli run = Cli.run(Stream.of((command.substring(2) + rule).split(" "))
                .map(word -> word.startsWith("OUT") ? out + word.substring(3) : word)
                .map(word -> word.startsWith("RUNS") ? folder.resolve(release.version()) + word.substring(4) : word)
                .map(word -> word.startsWith("RELEASE") ? release.file("") + word.substring(7) : word)
                .toArray());
        return Observed.of(command, run, out, Release.filesUnder(out), command.startsWith("="));
    }

    @Test
    void savedRunsOfAStudyAndOfASuiteOpenWhole() throws IOException {
        for (Release release : Release.all()) {
            Path runs = release.unpackRuns(folder.resolve(release.version()));
            assertMerges(runs.resolve("study"), runs.resolve("study/1"), runs.resolve("study/2"));
            assertMerges(runs.resolve("suite"), runs.resolve("suite"));
        }
    }

    private static void assertMerges(Path run, Path... parts) throws IOException {
        Cli.line(
                        "merge --out",
                        Stream.concat(Stream.of(run.resolve("merged")), Stream.of(parts))
                                .toArray())
                .succeeded();
        List<Map<String, String>> then = rowsIn(run);
        List<Map<String, String>> now = rowsIn(run.resolve("merged"));
        assertThat(now).isNotEmpty().hasSameSizeAs(then);
        for (int i = 0; i < then.size(); i++) {
            Map<String, String> row = now.get(i);
            then.get(i).forEach((column, text) -> {
                if (!text.equals(row.get(column))) {
                    // Logarithms, and the digits that print a double, differ a little between JDKs.
                    assertThat(text).as("%s in %s", column, row).matches("-?\\d+\\.\\d+(E-?\\d+)?");
                    assertThat(Double.parseDouble(row.get(column)))
                            .isCloseTo(Double.parseDouble(text), withinPercentage(1e-8));
                }
            });
        }
    }

    private static List<Map<String, String>> rowsIn(Path run) throws IOException {
        return new Cli(0, Files.readString(run.resolve("results.csv")), "").csv();
    }

    @Test
    void additionsHoldAndOtherChangesDoNot() {
        assertThat(Observed.holds("columns x,y", Set.of("columns x,y,z"))).isTrue();
        assertThat(Observed.holds("columns x,y", Set.of("columns x,z,y", "columns x,yy")))
                .isFalse();
        assertThat(Observed.holds("member /a", Set.of("member /a, text"))).isTrue();
        assertThat(Observed.holds("member /a, a number", Set.of("member /a, text")))
                .isFalse();
        assertThat(Observed.holds("/max = 2.0", Set.of("/max = 2.000000001"))).isTrue();
        assertThat(Observed.holds("/max = 2.0", Set.of("/max = 2.0001", "/min = 2.0")))
                .isFalse();
    }
}
