package org.fvgrad.grids;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverlapTest {
    /** Blocks of cells that share no nodes. */
    private static final class Parts {
        private final List<double[]> nodes = new ArrayList<>();
        private final List<int[]> cells = new ArrayList<>();

        Parts add(double x0, double x1, double y0, double y1, int n) {
            int first = nodes.size();
            for (int j = 0; j <= n; j++) {
                for (int i = 0; i <= n; i++) {
                    nodes.add(new double[] {x0 + (x1 - x0) * i / n, y0 + (y1 - y0) * j / n});
                    int corner = first + j * (n + 1) + i;
                    if (i < n && j < n) {
                        cells.add(new int[] {corner, corner + 1, corner + n + 2, corner + n + 1});
                    }
                }
            }
            return this;
        }

        /** The warnings of overlap, once the parts are turned about the origin and scaled. */
        List<String> overlaps(double angle, double scale) {
            double c = scale * Math.cos(angle);
            double s = scale * Math.sin(angle);
            double[] x = nodes.stream().mapToDouble(p -> c * p[0] - s * p[1]).toArray();
            double[] y = nodes.stream().mapToDouble(p -> s * p[0] + c * p[1]).toArray();
            try (Warnings warnings = new Warnings()) {
                Mesh.builder(x, y, cells.toArray(int[][]::new)).build();
                return warnings.messages().stream()
                        .filter(message -> message.contains("overlap at"))
                        .toList();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "a corner, 0.55, 1.55, 0.3, 1.3, 4",
        "wholly inside, 0.3, 0.6, 0.3, 0.6, 3",
        "within one cell, 0.3, 0.4, 0.3, 0.4, 1",
        "all around, -1, 2, -1, 2, 1",
        "a copy, 0, 1, 0, 1, 4",
        "slid by whole cells, 0.5, 1.5, 0, 1, 4",
        "a sliver, 0.999, 2, 0.1, 0.9, 3",
        "a tip, 0.99, 2, 0.99, 2, 1",
        "a thin bar across, -9, 3, 0.51, 0.52, 1"
    })
    void overlapIsFoundAtAnyAngleAndScale(String kind, double x0, double x1, double y0, double y1, int n) {
        Parts parts = new Parts().add(0, 1, 0, 1, 4).add(x0, x1, y0, y1, n);
        assertThat(parts.overlaps(0, 1)).as(kind).hasSize(1);
        assertThat(parts.overlaps(1, 1e-9)).as(kind).hasSize(1);
    }

    @Test
    void theWarningGivesAPlaceInTheOverlap() {
        assertThat(new Parts().add(0, 1, 0, 1, 4).add(0.3, 0.4, 0.6, 0.7, 1).overlaps(0, 1))
                .singleElement()
                .asString()
                .contains("(0.3381966, 0.6)", "cell 16");
    }

    /** Corners on a lattice make parts touch along sides and at corners as often as they overlap. */
    @Test
    void randomBlocksWarnExactlyIfTheyOverlap() {
        Random random = new Random(1);
        int overlapping = 0;
        for (int trial = 0; trial < 400; trial++) {
            Parts parts = new Parts();
            int[][] covers = new int[9][9];
            boolean overlap = false;
            for (int part = 0; part < 3; part++) {
                int[] box = {random.nextInt(6), random.nextInt(6), 1 + random.nextInt(3), 1 + random.nextInt(3)};
                parts.add(box[0], box[0] + box[2], box[1], box[1] + box[3], 1 + random.nextInt(4));
                for (int k = 0; k < box[2] * box[3]; k++) {
                    overlap |= covers[box[0] + k % box[2]][box[1] + k / box[2]]++ > 0;
                }
            }
            overlapping += overlap ? 1 : 0;
            assertThat(warnsOrRefuses(parts, trial % 2 * random.nextDouble()))
                    .as("trial %d", trial)
                    .isEqualTo(overlap);
        }
        assertThat(overlapping).isBetween(100, 300);
    }

    /** Overlapping parts that are joined at hanging nodes may come to share an edge, which is an error. */
    private static boolean warnsOrRefuses(Parts parts, double angle) {
        try {
            return !parts.overlaps(angle, 1).isEmpty();
        } catch (InputException e) {
            return e.getMessage().contains("overlap");
        }
    }

    @Test
    void noGeneratedGridOverlaps() {
        try (Warnings warnings = new Warnings()) {
            GridFamily.all().stream()
                    .filter(family -> !family.equals(GridFamily.GMSH))
                    .forEach(family -> IntStream.rangeClosed(0, 3).forEach(family::level));
            assertThat(warnings.messages()).isEmpty();
        }
    }
}
