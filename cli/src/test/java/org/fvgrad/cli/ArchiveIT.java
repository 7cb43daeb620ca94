package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Tries the archives once they are packed, away from the checkout and in a path with a space. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    private static final String VERSION = System.getProperty("fvgrad.version");
    private static final String NAME = "fvgrad-" + VERSION;

    @TempDir
    static Path folder;

    private static Path home;
    private static List<String> unpacked;

    @BeforeAll
    static void unpack() throws Exception {
        Path place = Files.createDirectory(folder.resolve("my programs"));
        run("tar", "-xzf", Page.ROOT.resolve("target/" + NAME + ".tar.gz"), "-C", place)
                .succeeded();
        home = place.resolve(NAME);
        unpacked = filesIn(place);
    }

    private static Cli run(Object... command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(Stream.of(command).map(Object::toString).toList());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment()
                .keySet()
                .removeAll(List.of("FVGRAD_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return LauncherTest.finish(builder.directory(folder.toFile()).start());
    }

    private static List<String> filesIn(Path directory) throws IOException {
        try (Stream<Path> files = Files.walk(directory)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> directory.relativize(file).toString())
                    .toList();
        }
    }

    @Test
    void validatesThroughASymbolicLinkWithNoWarningFromJava() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder.relativize(home.resolve("fvgrad")));
        assertThat(run(link, "--version").succeeded().out()).isEqualTo("fvgrad " + VERSION + "\n");
        Cli validation = run(link, "validate", "--quiet").succeeded();
        assertThat(validation.out()).contains("pass");
        assertThat(validation.err()).isEmpty();
        assertThat(home)
                .isDirectoryContaining(file ->
                        file.toString().endsWith(".jsa") && file.toFile().length() > 0);
    }

    @Test
    void runsAnExampleAsTheManualSays() throws Exception {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Cli example = run(
                java,
                "-Dfile.encoding=UTF-8",
                "-cp",
                home.resolve("fvgrad.jar"),
                home.resolve("examples/SolveWithGradient.java"));
        assertThat(example.succeeded().out().lines()).hasSize(3).allMatch(line -> line.contains("mean error"));
        assertThat(example.err()).isEmpty();
    }

    @Test
    void theListOfLicencesNamesExactlyTheThirdPartyJars() throws IOException {
        List<String> listed = Pattern.compile("`([^`]+\\.jar)`")
                .matcher(Files.readString(home.resolve("licenses/README.md")))
                .results()
                .map(jar -> jar.group(1))
                .toList();
        assertThat(filesIn(home.resolve("lib")))
                .filteredOn(jar -> !jar.startsWith("fvgrad-"))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(listed);
    }

    @Test
    void theZipHoldsTheSameFiles() throws IOException {
        try (ZipFile zip =
                new ZipFile(Page.ROOT.resolve("target/" + NAME + ".zip").toFile())) {
            assertThat(zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
                    .containsExactlyInAnyOrderElementsOf(unpacked)
                    .contains(NAME + "/fvgrad.cmd", NAME + "/LICENSE", NAME + "/docs/installing.md");
        }
    }

    @Test
    void holdsTheCompletionOfTodaysCommandsAndCitesThisVersion() {
        assertThat(home.resolve("completion/fvgrad.bash"))
                .hasContent(Cli.run("completion").succeeded().out());
        assertThat(home.resolve("CITATION.cff")).content().contains("\nversion: " + VERSION + "\n");
    }
}
