package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LongRunTest {
    private static final String STUDY =
            "study --grid cartesian --levels 0-2 --scheme gg,tg2 --field linear --problem convected-tanh,nafems-t4 --format csv";
    private static final String TINY = "study --grid cartesian --levels 0-1 --field tanh";
    private static final Path FORMAT_1 = Path.of("src/test/resources/saved-run-format-1");

    @TempDir
    Path folder;

    private Path run(String line, String name) {
        Cli.line(line + " --out", folder.resolve(name)).succeeded();
        return folder.resolve(name);
    }

    private Cli merge(Path... parts) {
        return Cli.line("merge --format csv --out", (Object[]) prepend(folder.resolve("merged"), parts));
    }

    private static Path[] prepend(Path first, Path[] rest) {
        Path[] all = new Path[rest.length + 1];
        all[0] = first;
        System.arraycopy(rest, 0, all, 1, rest.length);
        return all;
    }

    private static void edit(Path run, String pattern, String replacement) throws IOException {
        Path journal = run.resolve("cases.jsonl");
        Files.writeString(journal, Files.readString(journal).replaceFirst(pattern, replacement));
    }

    @Test
    void theFolderHoldsWhatCsvPrintsAndAReport() {
        Path plain = run(STUDY, "new/plain");
        assertThat(plain.resolve("results.csv")).hasContent(Cli.line(STUDY).out());
        assertThat(plain.resolve("report.html")).isNotEmptyFile();
    }

    @Test
    void aRunThatIsKilledAnywhereResumesToTheSameBytes() throws IOException {
        Path plain = run(STUDY, "plain");
        String journal = Files.readString(plain.resolve("cases.jsonl"));
        int lineEnd = journal.indexOf('\n', journal.length() / 2);
        for (int length : new int[] {20, lineEnd, lineEnd + 1, lineEnd + 100}) {
            Path killed = Files.createDirectory(folder.resolve("killed at " + length));
            Files.writeString(killed.resolve("cases.jsonl"), journal.substring(0, length));
            Cli resumed = Cli.line(STUDY + " --threads 1 --out", killed).succeeded();
            assertThat(resumed.err().contains("Resuming")).isEqualTo(length > 20);
            assertThat(killed.resolve("results.csv")).hasSameBinaryContentAs(plain.resolve("results.csv"));
            assertThat(killed.resolve("cases.jsonl")).content().hasLineCount((int)
                    journal.lines().count());
        }
    }

    @Test
    void savedCasesAreNotComputedAgain() throws IOException {
        edit(run(TINY, "run"), "\"error\":[^,]*", "\"error\":42.5");
        assertThat(run(TINY, "run").resolve("results.csv")).content().contains(",42.5,");
    }

    @Test
    void threeShardsMergeToTheSameBytes() {
        Path first = run(STUDY + " --shard 1/3", "1");
        assertThat(first.resolve("results.csv")).doesNotExist();
        Cli merged = merge(run(STUDY + " --shard 3/3", "3"), first, run(STUDY + " --shard 2/3", "2"))
                .succeeded();
        Path plain = run(STUDY, "plain").resolve("results.csv");
        assertThat(folder.resolve("merged/results.csv"))
                .hasSameBinaryContentAs(plain)
                .hasContent(merged.out());
        assertThat(folder.resolve("merged/report.html")).isNotEmptyFile();
    }

    @Test
    void shardsWithoutAnyCaseMergeToo() {
        Cli merged = merge(
                run(TINY + " --shard 1/3", "1"), run(TINY + " --shard 2/3", "2"), run(TINY + " --shard 3/3", "3"));
        assertThat(merged.succeeded().out())
                .isEqualTo(Cli.line(TINY + " --format csv").out());
    }

    @Test
    void mergeNamesAMissingRepeatedForeignOrUnfinishedPart() throws IOException {
        Path first = run(TINY + " --shard 1/2", "first");
        Path second = run(TINY + " --shard 2/2", "second");
        assertThat(merge(first).refusal()).contains("2/2 is missing");
        assertThat(merge(first, second, run(TINY + " --shard 2/2", "again")).refusal())
                .contains("2/2 is repeated", "again");
        assertThat(merge(first, run(TINY + " --scheme gg --shard 2/2", "other")).refusal())
                .contains("other is foreign", "--scheme gg");
        assertThat(merge(first, run(TINY + " --shard 2/3", "third")).refusal()).contains("third is foreign", "2/3");
        assertThat(merge(first, folder).refusal()).contains("no saved run");
        edit(second, "\\{\"task\".*\n", "");
        assertThat(merge(first, second).refusal()).contains("2/2", "unfinished");
        assertThat(folder.resolve("merged")).doesNotExist();
    }

    @Test
    void resultsOfAnotherCommandVersionBuildOrShardAreLeftAlone() throws IOException {
        Path run = run(TINY, "run");
        String results = Files.readString(run.resolve("results.csv"));
        assertThat(Cli.line(TINY + " --scheme gg --out", run).refusal()).contains("another command: fvgrad " + TINY);
        assertThat(Cli.line(TINY + " --shard 1/2 --out", run).refusal()).contains("the whole");
        edit(run, "\"build\":\"", "$0x");
        assertThat(Cli.line(TINY + " --out", run).refusal()).contains("another build");
        edit(run, "\"fvgrad\":\"[^\"]*", "\"fvgrad\":\"0.1");
        assertThat(Cli.line(TINY + " --out", run).refusal()).contains("fvgrad 0.1");
        edit(run, "\"format\":\\d", "\"format\":99");
        assertThat(Cli.line(TINY + " --out", run).refusal()).contains("format 99");
        Files.delete(run.resolve("cases.jsonl"));
        assertThat(Cli.line(TINY + " --out", run).refusal()).contains("results.csv");
        assertThat(run.resolve("results.csv")).hasContent(results);
    }

    @Test
    void aChangedMeshOrCaseFileIsNoticed() throws IOException {
        Path mesh = folder.resolve("grid.msh");
        Path problem = Files.writeString(folder.resolve("case.toml"), "equation.exact = 'x*y'\n");
        Object[] files = {folder.resolve("run"), "--meshes", mesh, "--problem", problem};
        Cli.line("grid --grid perturbed --level 1 -o", mesh).succeeded();
        Cli.line("study --out", files).succeeded();
        Files.writeString(problem, "equation.exact = 'x*x'\n");
        assertThat(Cli.line("study --out", files).refusal()).contains("has changed");
        Files.writeString(problem, "equation.exact = 'x*y'\n");
        Cli.line("study --out", files).succeeded();
        Cli.line("grid --grid perturbed --level 1 --seed 2 -o", mesh).succeeded();
        assertThat(Cli.line("study --out", files).refusal()).contains("has changed");
    }

    @Test
    void aDamagedLineIsNamed() throws IOException {
        Path run = run(TINY, "run");
        edit(run, "\"cells\":", "\"cel");
        assertThat(Cli.line(TINY + " --out", run).refusal()).contains("cases.jsonl, line 2");
    }

    @Test
    void twoRunsNeverShareAFolder() throws IOException {
        Path run = run(TINY, "run");
        try (FileChannel other = FileChannel.open(run.resolve("cases.jsonl"), StandardOpenOption.WRITE);
                FileLock lock = other.lock()) {
            assertThat(lock.isValid()).isTrue();
            assertThat(Cli.line(TINY + " --out", run).refusal()).contains("Another run");
        }
    }

    /** The sample was saved by release 1.0.0. Never make it again: add another when the format changes. */
    @Test
    void shardsOfTheFirstReleaseStillMergeToTheirResults() throws IOException {
        List<Map<String, String>> now =
                merge(FORMAT_1.resolve("1"), FORMAT_1.resolve("2")).succeeded().csv();
        List<Map<String, String>> then = new Cli(0, Files.readString(FORMAT_1.resolve("results.csv")), "").csv();
        assertThat(now).hasSameSizeAs(then);
        for (int i = 0; i < then.size(); i++) {
            Map<String, String> row = now.get(i);
            then.get(i).forEach((column, text) -> {
                if (text.matches("-?\\d+\\.\\d+(E-?\\d+)?")) {
                    // Logarithms, and the digits that print a double, differ a little between JDKs.
                    assertThat(Double.parseDouble(row.get(column)))
                            .isCloseTo(Double.parseDouble(text), withinPercentage(1e-8));
                } else {
                    assertThat(row).containsEntry(column, text);
                }
            });
        }
    }
}
