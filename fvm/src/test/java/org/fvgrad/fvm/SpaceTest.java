package org.fvgrad.fvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fvgrad.fvm.Cases.grid;
import static org.fvgrad.fvm.Cases.solver;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.fvgrad.fvm.internal.terms.InteriorFaces;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.PolyhedralMeshBuilder;
import org.fvgrad.grids.ScalarFunction;
import org.fvgrad.grids.SpatialFunction;
import org.fvgrad.grids.internal.support.Parallel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same method on polyhedra. */
class SpaceTest {
    private static final SpatialFunction LINEAR = (x, y, z) -> 1 + 2 * x - 3 * y + z / 2;

    private static SpatialFunction constant(double value) {
        return ScalarFunction.constant(value);
    }

    private static double maxError(Solution solution, SpatialFunction exact) {
        return Cases.difference(solution.values(), solution.equation().mesh().sample(exact));
    }

    @ParameterizedTest
    @ValueSource(strings = {"perturbed-3d", "perturbed-3d-prism", "perturbed-3d-tet", "patched-3d"})
    void aLinearSolutionIsExactOnWarpedFacesWithATensorAFlowAndEveryKindOfBoundary(String family) {
        // Γ∇φ = (0.5, −1.75, −1), and u·∇φ = 0.625.
        Equation equation = Equation.on(grid(family, 1))
                .diffusivity(Diffusivity.tensor(
                        constant(1), constant(0.5), constant(0), constant(1), constant(0.5), constant(1)))
                .flow(Flow.velocity(constant(1), constant(0.5), constant(0.25)))
                .source(constant(0.625))
                .boundary("left", BoundaryCondition.totalFluxIn((x, y, z) -> LINEAR.at(x, y, z) - 0.5))
                .boundary("right", BoundaryCondition.normalGradient(2))
                .boundary("bottom", BoundaryCondition.fluxIn(1.75))
                .boundary("front", BoundaryCondition.transfer(constant(4), (x, y, z) -> LINEAR.at(x, y, z) - 0.25))
                .otherBoundaries(BoundaryCondition.value(LINEAR))
                .build();
        for (Solver solver : List.of(
                solver("LSX(2)"),
                solver("AUTO").convection(ConvectionScheme.CENTRAL),
                solver("TG(1)").diffusion(DiffusionScheme.OVER_RELAXED))) {
            Solution solution = solver.solve(equation);
            assertThat(maxError(solution, LINEAR)).isLessThan(1e-9);
            assertThat(solution.at(0.3, 1, 0.77)).isCloseTo(LINEAR.at(0.3, 1, 0.77), within(1e-9));
            assertThat(solution.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"perturbed-3d-tet, AUTO", "cartesian-3d-tet, LS(2)", "perturbed-3d, TG(1)"})
    void anOutletOnThreeSidesStaysInItsLayer(String family, String scheme) {
        EquationBuilder builder = Equation.on(grid(family, 1))
                .diffusivity(1e-6)
                .flow(Flow.velocity(constant(1), constant(-0.5), constant(0.25)))
                .otherBoundaries(BoundaryCondition.value(0));
        List.of("left", "top", "back").forEach(inlet -> builder.boundary(inlet, BoundaryCondition.value(1)));
        Solution solution = solver(scheme).solve(builder.build());
        assertThat(Arrays.copyOf(solution.values(), solution.equation().mesh().cells()))
                .satisfies(cells -> assertThat(Arrays.stream(cells)
                                .map(value -> Math.abs(value - 1))
                                .max()
                                .orElseThrow())
                        .isLessThan(1e-3));
    }

    @Test
    void aFlowWithoutDivergenceCannotMoveAConstant() {
        Flow swirl = Flow.velocity(
                (x, y, z) -> Math.sin(3 * x) * Math.cos(3 * y) * z,
                (x, y, z) -> -Math.cos(3 * x) * Math.sin(3 * y) * z,
                (x, y, z) -> x + y > 0.9 ? 1 : 0.3);
        Equation equation = Equation.on(grid("perturbed-3d-prism", 0))
                .diffusivity(1e-2)
                .flow(swirl)
                .boundary("back", BoundaryCondition.value(300))
                .otherBoundaries(BoundaryCondition.fluxIn(0))
                .build();
        assertThat(maxError(solver("LSX(2)").solve(equation), constant(300))).isLessThan(1e-9);
    }

    @Test
    void aFilmOfOneLayerOfTetrahedraHasItsResistance() {
        Mesh mesh = grid("cartesian-3d-tet", 1);
        Solution solution = solver("AUTO")
                .solve(Equation.on(mesh)
                        .region(cell -> mesh.z(cell) > 0.5 && mesh.z(cell) < 0.75, Diffusivity.isotropic(1e-8))
                        .boundary("back", BoundaryCondition.value(301))
                        .boundary("front", BoundaryCondition.value(300))
                        .otherBoundaries(BoundaryCondition.fluxIn(0))
                        .build());
        assertThat(solution.flux("back")).isCloseTo(-1 / (0.75 + 0.25e8), withinPercentage(1e-4));
        assertThat(solution.at(0.4, 0.6, 0.625)).isCloseTo(300.5, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"GG", "LS(2)", "LSA(1)", "LSD(3)", "TG(2)", "TGI(1)", "LSX(2)", "LSDX(3)"})
    void anExtrudedProblemHasThePlaneAnswer(String scheme) {
        Mesh plane = grid("perturbed-tri-random", 1);
        int nodes = plane.nodes();
        PolyhedralMeshBuilder prisms = Mesh.builder(
                over(2 * nodes, node -> plane.nodeX(node % nodes)),
                over(2 * nodes, node -> plane.nodeY(node % nodes)),
                over(2 * nodes, node -> node < nodes ? 0 : 0.37));
        for (int cell = 0; cell < plane.cells(); cell++) {
            int triangle = cell;
            prisms.cell(IntStream.range(0, 6)
                    .map(i -> plane.vertex(triangle, i % 3) + i / 3 * nodes)
                    .toArray());
        }
        Mesh slab = prisms.build();
        EquationBuilder solid = Equation.on(slab).flow(Flow.velocity(constant(1), (x, y, z) -> x, constant(0)));
        for (int face = 0; face < slab.boundaryFaces(); face++) {
            solid.boundaryFace(
                    face,
                    Math.abs(slab.z(slab.cells() + face) - 0.185) > 0.1
                            ? BoundaryCondition.fluxIn(0)
                            : BoundaryCondition.value(Cases.WAVE));
        }
        EquationBuilder flat = Equation.on(plane)
                .flow(Flow.velocity((x, y) -> 1, (x, y) -> x))
                .otherBoundaries(BoundaryCondition.value(Cases.WAVE));
        assertThat(cellValues(scheme, solid.diffusivity(0.05).source(Cases.LINEAR)))
                .containsExactly(cellValues(scheme, flat.diffusivity(0.05).source(Cases.LINEAR)), within(1e-9));
    }

    private static double[] over(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    private static double[] cellValues(String scheme, EquationBuilder builder) {
        Equation equation = builder.build();
        return Arrays.copyOf(
                solver(scheme).solve(equation).values(), equation.mesh().cells());
    }

    @Property(tries = 8, seed = "1", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void shiftingScalingTurningAndRenumberingChangeNothing(@ForAll long seed) {
        Random random = new Random(seed);
        Mesh mesh = GridFamily.named(List.of("perturbed-3d", "perturbed-3d-tet", "perturbed-3d-prism")
                        .get(random.nextInt(3)))
                .level(1, GridOptions.DEFAULT.withSeed(random.nextInt(1000)));
        String scheme = List.of("AUTO", "TG(1)", "LS(2)", "LSXB(2)").get(random.nextInt(4));
        Rotation turn = new Rotation(
                random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), true);
        double scale = Math.pow(10, random.nextDouble(-6, 6));
        List<Integer> order = IntStream.range(0, mesh.cells()).boxed().collect(Collectors.toList());
        Collections.shuffle(order, random);

        double[] plain = solveMoved(
                mesh,
                scheme,
                Rotation.IDENTITY,
                1,
                0,
                IntStream.range(0, mesh.cells()).boxed().toList());
        double[] moved = solveMoved(mesh, scheme, turn, scale, 100 * scale, order);
        assertThat(moved).containsExactly(over(moved.length, cell -> plain[order.get(cell)]), within(1e-8));
    }

    private static double[] solveMoved(
            Mesh mesh, String scheme, Rotation turn, double scale, double shift, List<Integer> order) {
        double[][] m = turn.getMatrix();
        double[][] axes = new double[3][];
        Arrays.setAll(
                axes,
                i -> over(
                        mesh.nodes(),
                        node -> shift
                                + scale
                                        * (m[i][0] * mesh.nodeX(node)
                                                + m[i][1] * mesh.nodeY(node)
                                                + m[i][2] * mesh.nodeZ(node))));
        PolyhedralMeshBuilder builder = Mesh.builder(axes[0], axes[1], axes[2]);
        for (int cell : order) {
            builder.polyhedron(IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell + 1))
                    .mapToObj(side -> IntStream.range(0, mesh.sideNodes(cell, side))
                            .map(i -> mesh.sideNode(cell, side, i))
                            .toArray())
                    .toArray(int[][]::new));
        }
        IntFunction<SpatialFunction> original =
                i -> (x, y, z) -> (m[0][i] * (x - shift) + m[1][i] * (y - shift) + m[2][i] * (z - shift)) / scale;
        return cellValues(
                scheme,
                Equation.on(builder.build())
                        .diffusivity(0.03 * scale)
                        .flow(Flow.velocity(constant(m[0][0]), constant(m[1][0]), constant(m[2][0])))
                        .source((x, y, z) -> original.apply(2).at(x, y, z) / scale)
                        .otherBoundaries(BoundaryCondition.value(
                                (x, y, z) -> Math.sin(3 * original.apply(1).at(x, y, z)))));
    }

    @Test
    void resultsAreBitIdenticalForAnyNumberOfThreads() {
        Mesh mesh = grid("perturbed-3d-tet", 3);
        assertThat(solveWith(3, mesh)).isEqualTo(solveWith(1, mesh));
    }

    @Test
    void onAMeshOfSeveralChunksToABandEveryFaceIsVisitedOnceAndNoThreadsMeet() {
        Mesh mesh = grid("cartesian-3d-prism", 5);
        InteriorFaces faces =
                Equation.on(mesh).otherBoundaries(BoundaryCondition.value(0)).build().linear.medium.faces;
        int[] sides = new int[mesh.cells()];
        ForkJoinPool pool = new ForkJoinPool(4);
        pool.submit(() -> faces.scatter((from, to) -> {
                    for (int face = from; face < to; face++) {
                        sides[faces.owner[face]]++;
                        sides[faces.neighbour[face]]++;
                    }
                }))
                .join();
        pool.shutdown();
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            sides[mesh.boundaryCell(face)]++;
        }
        assertThat(mesh.cells()).isGreaterThanOrEqualTo(32 * Parallel.CHUNK);
        assertThat(Arrays.stream(sides).distinct()).containsExactly(5);
    }

    private static double[] solveWith(int threads, Mesh mesh) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> cellValues(
                            "TG(1)",
                            Equation.on(mesh)
                                    .flow(Flow.velocity(constant(1), (x, y, z) -> z, constant(0)))
                                    .source(LINEAR)
                                    .otherBoundaries(BoundaryCondition.value(0))))
                    .join();
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void termsAndProbesOfTheOtherDimensionAreRefused() {
        Mesh cube = grid("cartesian-3d", 0);
        assertThatThrownBy(() -> Equation.on(cube).flow(Cases.OBLIQUE)).hasMessageContaining("3 components");
        assertThatThrownBy(() -> Equation.on(cube).diffusivity(Diffusivity.tensor(Cases.WAVE, Cases.WAVE, Cases.WAVE)))
                .hasMessageContaining("3 rows");
        Solution solution = solver("LS(2)")
                .solve(Equation.on(cube)
                        .otherBoundaries(BoundaryCondition.value(1))
                        .build());
        assertThatThrownBy(() -> solution.at(0.5, 0.5)).hasMessageContaining("(0.5, 0.5) has 2 coordinates");
    }
}
