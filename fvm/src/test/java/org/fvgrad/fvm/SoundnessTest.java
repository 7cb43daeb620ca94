package org.fvgrad.fvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fvgrad.fvm.Cases.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.Mesh;
import org.junit.jupiter.api.Test;

/** What must hold on random grids and data. Each trial draws them from its seed. */
class SoundnessTest {
    private static final List<String> FAMILIES =
            List.of("perturbed", "perturbed-tri-random", "patched", "cartesian-tri-random");
    private static final List<String> SCHEMES = List.of("AUTO", "LS(2)", "TG(1)", "LSX(2)", "LSXB(2)");

    private static <T> T oneOf(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    private static Mesh anyGrid(Random random) {
        return GridFamily.named(oneOf(FAMILIES, random)).level(2, GridOptions.DEFAULT.withSeed(random.nextInt(1000)));
    }

    private static double logUniform(Random random, double leastPower, double mostPower) {
        return Math.pow(10, random.nextDouble(leastPower, mostPower));
    }

    /** Waves, a shear layer with a jump, or one with a kink: all free of divergence. */
    private static Flow anyFlow(Random random) {
        double a = random.nextDouble(1, 6);
        double b = random.nextDouble(1, 6);
        double edge = random.nextDouble(0.2, 0.8);
        return switch (random.nextInt(3)) {
            case 0 ->
                Flow.velocity(
                        (x, y) -> b * Math.sin(a * x) * Math.cos(b * y),
                        (x, y) -> -a * Math.cos(a * x) * Math.sin(b * y));
            case 1 -> Flow.velocity((x, y) -> y > edge ? a : 1, (x, y) -> 0);
            default -> Flow.velocity((x, y) -> a * Math.abs(y - edge), (x, y) -> Math.exp(x));
        };
    }

    private static Equation anyProblem(long seed, double level) {
        Random random = new Random(seed);
        Mesh mesh = anyGrid(random);
        double edge = random.nextDouble();
        double source = random.nextGaussian();
        return Equation.on(mesh)
                .diffusivity(logUniform(random, -2, 0))
                .region(
                        cell -> mesh.x(cell) + mesh.y(cell) > 1 + edge,
                        Diffusivity.isotropic(logUniform(random, -2, 2)))
                .flow(anyFlow(random))
                .source((x, y) -> source * x)
                .boundary("left", BoundaryCondition.value((x, y) -> level + y * y))
                .boundary("bottom", BoundaryCondition.value(level))
                .boundary("right", BoundaryCondition.transfer(logUniform(random, -1, 2), level - 1))
                .otherBoundaries(BoundaryCondition.value(level + edge))
                .build();
    }

    @Property(tries = 40, seed = "1", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void addingAConstantToTheDataAddsItToTheSolutionAndTheFluxesBalance(@ForAll long seed) {
        Solver solver = solver(oneOf(SCHEMES, new Random(seed + 1)));
        Solution plain = solver.solve(anyProblem(seed, 0));
        Solution raised = solver.solve(anyProblem(seed, 300));
        assertThat(Arrays.stream(raised.values()).map(value -> value - 300).toArray())
                .containsExactly(plain.values(), within(1e-8));
        Mesh mesh = plain.equation().mesh();
        double sizes = IntStream.range(0, mesh.boundaryFaces())
                .mapToDouble(face -> Math.abs(plain.flux(face)))
                .sum();
        assertThat(plain.imbalance()).isCloseTo(0, within(1e-7 * sizes));
        assertThat(raised.warnings()).noneMatch(warning -> warning.contains("balance"));
    }

    @Test
    void aFlowWithDivergenceDilutesWhatItCarries() {
        Solution solution = solver("AUTO")
                .solve(Equation.on(Cases.grid("perturbed-tri-random", 4))
                        .diffusivity(1e-6)
                        .flow(Flow.velocity((x, y) -> 1 + x, (x, y) -> 0))
                        .boundary("left", BoundaryCondition.value(1))
                        .otherBoundaries(BoundaryCondition.fluxIn(0))
                        .build());
        assertThat(solution.at(1, 0.5)).isCloseTo(0.5, within(5e-3));
        assertThat(solution.flux("right")).isCloseTo(1, within(1e-4));
    }

    @Property(tries = 60, seed = "1", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void layersOfAnyThicknessAndContrastAreExact(@ForAll long seed) {
        Random random = new Random(seed);
        Layers layers = new Layers(random);
        double level = random.nextBoolean() ? 300 : 0;
        Mesh mesh = layers.mesh(random);
        EquationBuilder builder = Equation.on(mesh)
                .boundary("left", BoundaryCondition.value(level + 1))
                .boundary("right", BoundaryCondition.value(level))
                .otherBoundaries(BoundaryCondition.fluxIn(0));
        for (int i = 0; i < layers.gamma.length; i++) {
            int layer = i;
            builder.region(cell -> layers.at(mesh.x(cell)) == layer, Diffusivity.isotropic(layers.gamma[layer]));
        }
        String scheme = oneOf(SCHEMES, random);
        Solution solution = solver(scheme).solve(builder.build());
        double flux = 1 / layers.resistance(Double.POSITIVE_INFINITY);
        assertThat(solution.converged()).as(scheme + layers).isTrue();
        assertThat(Cases.maxError(solution, (x, y) -> level + 1 - flux * layers.resistance(x)))
                .as(scheme + layers)
                .isLessThan(1e-7);
        assertThat(solution.flux("left")).as(scheme + layers).isCloseTo(-flux, withinPercentage(1e-4));
        assertThat(solution.flux("right")).as(scheme + layers).isCloseTo(flux, withinPercentage(1e-4));
        assertThat(solution.warnings()).isEmpty();
    }

    /** Layers along x, each of one to three columns of skewed cells. */
    private static final class Layers {
        private static final int ROWS = 6;
        final double[] gamma;
        private final double[] edges;

        Layers(Random random) {
            gamma = new double[random.nextInt(2, 6)];
            edges = new double[gamma.length + 1];
            for (int i = 0; i < gamma.length; i++) {
                gamma[i] = logUniform(random, -6, 6);
                edges[i + 1] =
                        edges[i] + (random.nextBoolean() ? logUniform(random, -4, -1) : random.nextDouble(0.2, 0.5));
            }
        }

        int at(double x) {
            return (int) Arrays.stream(edges, 1, gamma.length)
                    .filter(edge -> edge < x)
                    .count();
        }

        double resistance(double x) {
            return IntStream.range(0, gamma.length)
                    .mapToDouble(i -> Math.max(0, Math.min(x, edges[i + 1]) - edges[i]) / gamma[i])
                    .sum();
        }

        Mesh mesh(Random random) {
            double[] lines = DoubleStream.concat(
                            IntStream.range(0, gamma.length).boxed().flatMapToDouble(i -> {
                                int columns = random.nextInt(1, 4);
                                return IntStream.range(0, columns)
                                        .mapToDouble(c -> edges[i] + (edges[i + 1] - edges[i]) * c / columns);
                            }),
                            DoubleStream.of(edges[gamma.length]))
                    .toArray();
            int height = ROWS + 1;
            double[] x = new double[lines.length * height];
            double[] y = new double[x.length];
            Arrays.setAll(x, node -> lines[node / height]);
            Arrays.setAll(
                    y, node -> (node % height + (node % height % ROWS == 0 ? 0 : random.nextDouble(-0.2, 0.2))) / ROWS);
            boolean triangles = random.nextInt(3) == 0;
            List<int[]> cells = new ArrayList<>();
            for (int node = 0; node < x.length - height; node++) {
                if (node % height < ROWS && triangles) {
                    cells.add(new int[] {node, node + height, node + height + 1});
                    cells.add(new int[] {node, node + height + 1, node + 1});
                } else if (node % height < ROWS) {
                    cells.add(new int[] {node, node + height, node + height + 1, node + 1});
                }
            }
            return Mesh.builder(x, y, cells.toArray(int[][]::new))
                    .boundary("left", line(0))
                    .boundary("right", line(x.length - height))
                    .build();
        }

        private static int[] line(int first) {
            return IntStream.range(first, first + ROWS)
                    .flatMap(node -> IntStream.of(node, node + 1))
                    .toArray();
        }

        @Override
        public String toString() {
            return " with " + Arrays.toString(gamma) + " between " + Arrays.toString(edges);
        }
    }

    @Test
    void aLooseToleranceThatSpoilsThePrintedFluxesIsWarnedOf() {
        assertThat(solver("LS(2)")
                        .tolerance(1e-2)
                        .solve(Cases.wave(Cases.grid("perturbed", 4)))
                        .warnings())
                .singleElement()
                .asString()
                .contains("do not balance", "tolerance");
    }

    @Test
    void aReactionThatTheWallCellCannotResolveIsWarnedOf() {
        EquationBuilder slab = Equation.on(Grids.rectangle(0, 1, 0, 1, 20, 2))
                .boundary("left", BoundaryCondition.value(1))
                .otherBoundaries(BoundaryCondition.fluxIn(0));
        assertThat(solver("AUTO").solve(slab.reaction((x, y) -> 1e6).build()).warnings())
                .singleElement()
                .asString()
                .contains("reaction", "25 times thinner");
        Solution resolved = solver("AUTO").solve(slab.reaction((x, y) -> 100).build());
        assertThat(resolved.flux("left")).isCloseTo(-10, withinPercentage(3));
        assertThat(resolved.warnings()).isEmpty();
    }

    @Test
    void aSourceOfOneSignLeavesOneBound() {
        Equation equation = Equation.on(Cases.grid("cartesian", 3))
                .diffusivity(1e-5)
                .flow(Cases.OBLIQUE)
                .source((x, y) -> Math.hypot(x - 0.5, y - 0.5) < 0.1 ? 1 : 0)
                .otherBoundaries(BoundaryCondition.value(0))
                .build();
        assertThat(solver("LS(2)")
                        .convection(ConvectionScheme.CENTRAL)
                        .solve(equation)
                        .warnings())
                .singleElement()
                .asString()
                .contains("nothing below 0", "limiter");
        assertThat(solver("LS(2)")
                        .convection(ConvectionScheme.UPWIND)
                        .solve(equation)
                        .warnings())
                .isEmpty();
    }
}
