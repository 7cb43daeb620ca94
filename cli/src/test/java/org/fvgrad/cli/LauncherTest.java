package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a checkout of its own, with scripts in the place of Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    private Path checkout;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = folder.resolve("my checkout");
        for (String file : List.of(
                "pom.xml", "cli/pom.xml", "cli/src/main/Main.java", "examples/case.toml", "config/java.options")) {
            Files.createDirectories(checkout.resolve(file).getParent());
            Files.createFile(checkout.resolve(file));
        }
        script(checkout.resolve("fvgrad"), Files.readString(Path.of("../fvgrad")));
        script(
                folder.resolve("my jdk/bin/java"),
                "#!/bin/sh\n[ \"$1\" = -version ] && echo 'version \"17\"' || printf '[%s]' \"$@\"\n");
        script(
                folder.resolve("bin/mvn"),
                "#!/bin/sh\necho built | tee -a builds\nsleep 0.2\nmkdir -p cli/target\ntouch cli/target/fvgrad.jar\n");
        Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../my checkout/fvgrad"));
    }

    private static void script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    }

    private Process start(String... arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(folder.resolve("bin/link").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().put("JAVA_HOME", folder.resolve("my jdk").toString());
        builder.environment().put("FVGRAD_OPTS", "-Xmx1g -Da=b");
        return builder.start();
    }

    static Cli finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Cli(process.waitFor(), out, err);
    }

    @Test
    void buildsOnFirstUseAndAfterAChangeWithItsOutputOnStderr() throws Exception {
        Cli first = finish(start("two words", "*")).succeeded();
        assertThat(first.out())
                .contains("[-Xmx1g][-Da=b]")
                .endsWith("my checkout/cli/target/fvgrad.jar][two words][*]")
                .doesNotContain("built");
        assertThat(first.err()).contains("built");
        assertThat(finish(start()).succeeded().err()).isEmpty();
        Files.setLastModifiedTime(
                checkout.resolve("examples/case.toml"),
                FileTime.from(Instant.now().plusSeconds(5)));
        assertThat(finish(start()).succeeded().err()).contains("built");
    }

    @Test
    void theCommitThatWasBuiltReachesJavaAndIsMarkedIfItsSourcesWereChanged() throws Exception {
        assertThat(finish(start()).succeeded().out()).doesNotContain("fvgrad.commit");

        Files.createDirectory(checkout.resolve(".git"));
        Path stamp = checkout.resolve("cli/target/fvgrad.built");
        Files.delete(stamp);
        script(folder.resolve("bin/git"), "#!/bin/sh\n[ \"$3\" != rev-parse ] || echo abc123\n");
        assertThat(finish(start()).succeeded().out()).contains("[-Dfvgrad.commit=abc123]");

        script(folder.resolve("bin/git"), "#!/bin/sh\necho def456\n");
        assertThat(finish(start()).succeeded().out()).contains("[-Dfvgrad.commit=abc123]");
        Files.delete(stamp);
        assertThat(finish(start()).succeeded().out()).contains("[-Dfvgrad.commit=def456-modified]");
    }

    @Test
    void jobsThatStartAtOnceBuildOnce() throws Exception {
        for (Process job : List.of(start(), start(), start())) {
            assertThat(finish(job).succeeded().out()).contains("fvgrad.jar");
        }
        assertThat(checkout.resolve("builds")).hasContent("built");
    }

    @Test
    void aBuildThatWasKilledDoesNotBlockTheNext() throws Exception {
        Path maven = folder.resolve("bin/mvn");
        String working = Files.readString(maven);
        script(maven, "#!/bin/sh\nholder=$(readlink target/launcher.lock)\nkill -9 \"${holder##*:}\"\n");
        assertThat(finish(start()).exitCode()).isNotZero();
        script(maven, working);
        assertThat(finish(start()).succeeded().out()).contains("fvgrad.jar");
    }

    @Test
    void inAnArchiveItBuildsNothingAndTakesTheSameOptions() throws Exception {
        Files.createFile(checkout.resolve("fvgrad.jar"));
        Cli run = finish(start()).succeeded();
        assertThat(run.out())
                .startsWith("[@")
                .contains("my checkout/config/java.options]")
                .endsWith("my checkout/fvgrad.jar]");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void classesAreArchivedOnceForAJdkAndAgainForAnother() throws Exception {
        Files.createFile(checkout.resolve("fvgrad.jar"));
        String dumps = """
                #!/bin/sh
                case "$*" in
                  *-Xshare:dump*) echo classes >"${3#*=}" && echo dumped >>dumps ;;
                  *) printf '[%s]' "$@" ;;
                esac
                """;
        script(folder.resolve("my jdk/bin/java"), dumps);
        String first = finish(start()).succeeded().out();
        assertThat(first).contains("[-XX:SharedArchiveFile=");
        assertThat(finish(start()).succeeded().out()).isEqualTo(first);
        script(folder.resolve("my jdk/bin/java"), dumps + "# upgraded\n");
        assertThat(finish(start()).succeeded().out()).isNotEqualTo(first);
        assertThat(folder.resolve("dumps")).hasContent("dumped\ndumped");
    }

    @Test
    void aJdkThatCannotArchiveClassesRunsWithout() throws Exception {
        Files.createFile(checkout.resolve("fvgrad.jar"));
        script(folder.resolve("my jdk/bin/java"), "#!/bin/sh\necho \"$@\"\n[ \"$4\" != -Xshare:dump ]\n");
        assertThat(finish(start()).succeeded().out()).contains("fvgrad.jar").doesNotContain("SharedArchiveFile");
    }

    @Test
    void onlyAShortJobGetsTheQuickCompilerAndTheUsersOptionsComeAfterIt() throws Exception {
        Files.writeString(folder.resolve("steady.toml"), "# No time here.\n[numerics]\ntime-scheme = 'euler'");
        Files.writeString(folder.resolve("heated.toml"), "[time]\nend = 1");
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("large.msh").toFile(), "rw")) {
            sparse.setLength(200_000_000);
        }
        for (String job : List.of("solve", "solve steady.toml --level 9", "grid --grid curved-3d --level 4")) {
            assertThat(finish(start(job.split(" "))).succeeded().out())
                    .as(job)
                    .contains("[-XX:TieredStopAtLevel=1][-Xmx1g]");
        }
        for (String job : List.of(
                "study",
                "solve heated.toml",
                "solve --level=10",
                "solve --level 5 --grid gmsh-3d",
                "gradient --grid large.msh")) {
            assertThat(finish(start(job.split(" "))).succeeded().out()).as(job).doesNotContain("TieredStopAtLevel");
        }
    }

    @Test
    void aLauncherThatWasCopiedAwaySaysSo() throws Exception {
        Files.delete(checkout.resolve("pom.xml"));
        assertThat(finish(start()).refusal()).contains("symbolic link");
    }

    @Test
    void aFailedBuildRunsNothing() throws Exception {
        script(folder.resolve("bin/mvn"), "#!/bin/sh\nexit 1\n");
        assertThat(finish(start()).refusal()).contains("build failed");
    }
}
