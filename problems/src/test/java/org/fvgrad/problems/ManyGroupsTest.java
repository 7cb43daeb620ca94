package org.fvgrad.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A row of unit squares, each a region of its own with a boundary of its own below it. */
class ManyGroupsTest {
    private static final String BY_NAME = """
            boundary.B#.value = 0
            region.R# = {diffusivity = "1 + #/100", source = #}
            """;
    private static final String BY_PLACE = """
            boundary.b# = {where = "y < 0.1 && abs(x - #.5) < 0.1", value = 0}
            region.r# = {where = "hypot(x - #.5, y - 0.5) < 0.1", source = #}
            """;

    private static Mesh row(int cells) {
        MeshBuilder builder = Mesh.builder(
                IntStream.range(0, 2 * cells + 2).mapToDouble(node -> node >> 1).toArray(),
                IntStream.range(0, 2 * cells + 2).mapToDouble(node -> node % 2).toArray(),
                IntStream.range(0, cells)
                        .mapToObj(i -> new int[] {2 * i, 2 * i + 2, 2 * i + 3, 2 * i + 1})
                        .toArray(int[][]::new));
        for (int i = 0; i < cells; i++) {
            builder.boundary("b" + i, 2 * i, 2 * i + 2).region("r" + i, i);
        }
        return builder.build();
    }

    private static Problem naming(int cells, String entry) {
        return CaseFile.parse(
                "many",
                IntStream.range(0, cells)
                        .mapToObj(i -> entry.replace("#", Integer.toString(i)))
                        .collect(Collectors.joining("", "default-boundary.flux-in = 0\n", "")));
    }

    /** What is allocated measures the work, and unlike the time it does not depend on the machine. */
    private static long bytesToPose(int cells, String entry) {
        Problem problem = naming(cells, entry);
        Mesh mesh = row(cells);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        problem.on(mesh);
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    @ParameterizedTest
    @ValueSource(strings = {BY_NAME, BY_PLACE})
    void theWorkGrowsInStepWithTheNames(String entry) {
        bytesToPose(10, entry);
        assertThat(bytesToPose(2000, entry)).isPositive().isLessThan(6 * bytesToPose(500, entry));
    }

    @ParameterizedTest
    @ValueSource(strings = {BY_NAME, BY_PLACE})
    void eachRegionKeepsItsOwnSource(String entry) {
        Solved solved = Solved.of(naming(200, entry), row(200), Solved.DEFAULT);
        assertThat(solved.posed().fluxes(solved.solution()).stream()
                        .mapToDouble(Reading::value)
                        .sum())
                .isCloseTo(199 * 100, within(1e-5));
    }

    @Test
    void aMessageListsOnlyTheFirstNames() {
        Mesh mesh = row(2000);
        assertThatThrownBy(() -> CaseFile.parse("case", "boundary.b0.value = 0").on(mesh))
                .hasMessageContaining("'b100' and 1900 more");
        assertThatThrownBy(
                        () -> CaseFile.parse("case", "boundary.c1999.value = 0").on(mesh))
                .hasMessageContainingAll("Did you mean 'b1999'", "b99 and 1901 more");
    }
}
