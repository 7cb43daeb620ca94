package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the launcher with the real Java and a stand-in for the program, in the environments that clusters set. */
@DisabledOnOs(OS.WINDOWS)
class ClusterTest {
    @TempDir
    static Path folder;

    /** Prints the collector, the encoding of paths, and the heap in MiB. */
    static final class StandIn {
        private StandIn() {}

        public static void main(String[] args) {
            System.out.println(String.join(
                    "; ",
                    java.lang.management.ManagementFactory.getGarbageCollectorMXBeans()
                            .get(0)
                            .getName(),
                    System.getProperty("sun.jnu.encoding"),
                    Long.toString(Runtime.getRuntime().maxMemory() >> 20)));
        }
    }

    @BeforeAll
    static void unpack() throws IOException {
        Files.createDirectory(folder.resolve("config"));
        for (String file : List.of("config/java.options", "config/collector.options", "config/one-mesh.options")) {
            Files.copy(Page.ROOT.resolve(file), folder.resolve(file));
        }
        Files.copy(Page.ROOT.resolve("fvgrad"), folder.resolve("fvgrad"));
        Files.writeString(folder.resolve("site.options"), "-XX:+UseParallelGC\n");
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Main-Class", StandIn.class.getName());
        String entry = StandIn.class.getName().replace('.', '/') + ".class";
        try (var jar = new JarOutputStream(Files.newOutputStream(folder.resolve("fvgrad.jar")), manifest);
                var code = StandIn.class.getResourceAsStream("/" + entry)) {
            jar.putNextEntry(new JarEntry(entry));
            code.transferTo(jar);
        }
    }

    private static Cli run(Path in, Map<String, String> environment, String... command) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(command).directory(in.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("LANG|LC_.*|.*JAVA.*_OPTIONS|FVGRAD_OPTS"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().putAll(environment);
        return LauncherTest.finish(builder.start()).succeeded();
    }

    private static Cli launch(Map<String, String> environment) throws Exception {
        Cli run = run(folder, environment, "sh", "fvgrad");
        assertThat(run.out()).hasLineCount(1);
        return run;
    }

    @ParameterizedTest
    @CsvSource({
        "JAVA_TOOL_OPTIONS, -XX:+UseG1GC, G1",
        "JDK_JAVA_OPTIONS, @site.options, PS",
        "_JAVA_OPTIONS, -XX:+UseParallelGC, PS",
        "FVGRAD_OPTS, -XX:+UseG1GC, G1",
        "FVGRAD_OPTS, -XX:-UseSerialGC -XX:+UseG1GC, G1",
        "JAVA_TOOL_OPTIONS, -XX:ParallelGCThreads=1, Copy"
    })
    void theCollectorIsTheUsersOrElseTheSerialOne(String variable, String options, String collector) throws Exception {
        assertThat(launch(Map.of(variable, options)).out()).startsWith(collector);
    }

    @Test
    void theSitesShareOfTheMemoryStands() throws Exception {
        String out = launch(Map.of("JAVA_TOOL_OPTIONS", "-XX:MaxRAM=4g -XX:MaxRAMPercentage=10"))
                .out();
        assertThat(Integer.parseInt(out.strip().split("; ")[2])).isBetween(350, 420);
    }

    @ParameterizedTest
    @CsvSource({"FVGRAD_OPTS, -XX:NewSize=2g -Xmx500m", "JAVA_TOOL_OPTIONS, -Xloggc:gc.log"})
    void javasOwnWarningsGoToStderr(String variable, String options) throws Exception {
        assertThat(launch(Map.of(variable, options)).err()).contains("[warning]");
    }

    @ParameterizedTest
    @CsvSource({"LANG, C", "LANG, xx_XX.UTF-8", "LC_ALL, xx_XX.UTF-8", "LC_TIME, xx_XX.UTF-8"})
    void pathsAreInUtf8WhereTheLocaleIsOfNoUse(String variable, String locale) throws Exception {
        Map<String, String> environment =
                variable.equals("LANG") ? Map.of(variable, locale) : Map.of(variable, locale, "LANG", "C.UTF-8");
        assertThat(launch(environment).out()).contains("; UTF-8; ");
    }

    @Test
    void aShardKeepsTheUsersOptionsAndEveryArrayHasAMergeThatOutlastsAFailure(@TempDir Path job) throws Exception {
        Path program = Files.writeString(job.resolve("fvgrad"), "#!/bin/sh\necho \"$FVGRAD_OPTS $*\"\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();
        Path script = Page.ROOT.resolve("examples/slurm-array.sh").toAbsolutePath();
        var slurm = Map.of("SLURM_ARRAY_TASK_ID", "3", "SLURM_MEM_PER_NODE", "4000", "FVGRAD_OPTS", "-Da=b");
        assertThat(run(job, slurm, "bash", script.toString(), "validate").out())
                .startsWith("-Xmx3000m -Da=b validate --shard 3/8 --out parts/3");
        List<String> submissions = Files.readAllLines(script).stream()
                .filter(line -> line.contains("sbatch "))
                .toList();
        assertThat(submissions).hasSize(4);
        assertThat(List.of(submissions.get(1), submissions.get(3)))
                .allMatch(line -> line.contains("afterany:$job") && line.contains("merge"));
    }
}
