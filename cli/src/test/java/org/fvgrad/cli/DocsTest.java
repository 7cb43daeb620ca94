package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Keeps the manual true. With {@code -Dfvgrad.docs.refresh=true} it writes today's output into the console blocks
 * instead of comparing.
 */
class DocsTest {
    private static final String REFRESH = "fvgrad.docs.refresh";

    @TempDir
    Path folder;

    @TestFactory
    List<DynamicTest> consoleBlocksShowWhatTheirCommandsPrintInAnyLocale() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Page page : Page.all()) {
            Terminal withPoint = new Terminal(Files.createTempDirectory(folder, "point"));
            Terminal withComma = new Terminal(Files.createTempDirectory(folder, "comma"));
            for (String block : page.blocks("console")) {
                tests.add(dynamicTest(
                        page.name() + ": " + block.lines().findFirst().orElse(""), () -> {
                            String today = replay(block, withPoint, Locale.US);
                            if (Boolean.getBoolean(REFRESH)) {
                                String text = Files.readString(page.file());
                                Files.writeString(page.file(), text.replace(fenced(block), fenced(today)));
                            } else {
                                assertThat(today)
                                        .as("%s; -D%s=true rewrites it", page.name(), REFRESH)
                                        .isEqualTo(block);
                            }
                            assertThat(replay(today, withComma, Locale.GERMANY))
                                    .as("with a decimal comma")
                                    .isEqualTo(today);
                        }));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static String fenced(String block) {
        return "```console\n" + block + "```";
    }

    private static String replay(String block, Terminal terminal, Locale locale) {
        Locale usual = Locale.getDefault();
        Locale format = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(locale);
        try {
            return terminal.replay(block);
        } finally {
            Locale.setDefault(usual);
            Locale.setDefault(Locale.Category.FORMAT, format);
        }
    }

    @TestFactory
    List<DynamicTest> javaInTheReadmeCompilesAndRuns() throws IOException {
        return Page.all().stream()
                .filter(page -> page.name().equals("README.md"))
                .flatMap(page -> page.blocks("java").stream())
                .map(block -> dynamicTest(
                        "README.md", () -> JavaProgram.run(block, Files.createTempDirectory(folder, "java"))))
                .toList();
    }

    @Test
    void linksLeadToFilesAndHeadingsThatExist() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Page page : Page.all()) {
            for (String link : page.links()) {
                String[] parts = link.split("#", 2);
                Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
                if (!Files.exists(target)
                        || (parts.length > 1 && !Page.read(target).anchors().contains(parts[1]))) {
                    broken.add(page.name() + " → " + link);
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void aStaleExcerptGetsTodaysNumbersAndKeepsItsGaps() {
        List<String> output = List.of("level error", "2  4.1e-2", "3  1.0e-2", "4  2.6e-3");
        List<String> current = List.of("...", "3  1.0e-2", "...");
        assertThat(new Excerpt(current).takenFrom(output)).isEqualTo(current);
        assertThat(new Excerpt(List.of("...", "3 9.9e-3", "...")).takenFrom(output))
                .isEqualTo(current);
        assertThat(new Excerpt(List.of("level error", "2  4.1e-2")).takenFrom(output))
                .isEqualTo(output);
    }

    @Test
    void aGapDoesNotHideAFailure() {
        assertThatThrownBy(() -> new Terminal(folder).replay("$ ./fvgrad grid --level many\n...\n"))
                .hasMessageContaining("the page must show it");
    }

    @Test
    void whatABlockWritesStaysOutOfTheProjectAndServesItsNextCommand() {
        String today = new Terminal(folder).replay("""
                $ ./fvgrad grid --grid cartesian --level 0 -o square.msh
                ...
                $ ./fvgrad grid --grid square.msh \\
                    --format "json"  # a comment
                """);
        assertThat(today).contains("\"cells\": 4");
        assertThat(folder.resolve("square.msh")).exists();
        assertThat(Page.ROOT.resolve("square.msh")).doesNotExist();
    }

    @Test
    void bareJavaStatementsRunWithTheApiImported() throws Exception {
        String statements = "import java.util.List;\nSystem.out.print(List.of(GridFamily.CARTESIAN.level(0).cells()));";
        assertThat(JavaProgram.run(statements, folder)).isEqualTo("[4]");
    }
}
