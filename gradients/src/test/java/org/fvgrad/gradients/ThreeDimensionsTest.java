package org.fvgrad.gradients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.PolyhedralMeshBuilder;
import org.fvgrad.grids.SpatialFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreeDimensionsTest {
    private static final SpatialFunction LINEAR = (x, y, z) -> 1 + 2 * x - 3 * y + z / 2;
    private static final Vector3D SLOPE = new Vector3D(2, -3, 0.5);
    private static final SpatialFunction WAVE = (x, y, z) -> Math.sin(x + 2 * y - z);
    private static final String PROJECTIONS =
            "AUTO,LS(0),LS(2.5),LS(3,2),LSA(2),LSD(3),TG(1),TG(2),TGI(2),QG,LSX(2),LSDX(3),LSXB(2),LSDXB(1),LSH(2)";
    private static final String ALL = PROJECTIONS + ",NGG,GG,IGG(2),Gauss linear,leastSquares";
    private static final Rotation TURN = new Rotation(new Vector3D(1, -2, 3), 0.9, RotationConvention.VECTOR_OPERATOR);

    private static Mesh grid(String family, int level) {
        return GridFamily.named(family).level(level);
    }

    private static Vector3D at(VectorField g, int cell) {
        return new Vector3D(g.x(cell), g.y(cell), g.z(cell));
    }

    private static double linearError(GradientOperator operator) {
        VectorField g = operator.apply(operator.mesh().sample(LINEAR));
        return IntStream.range(0, g.size())
                .mapToDouble(cell -> at(g, cell).distance(SLOPE))
                .max()
                .orElseThrow();
    }

    private static double between(String first, String second, Mesh mesh) {
        VectorField a = GradientScheme.parse(first).on(mesh).apply(mesh.sample(WAVE));
        VectorField b = GradientScheme.parse(second).on(mesh).apply(mesh.sample(WAVE));
        return IntStream.range(0, a.size())
                .mapToDouble(cell -> at(a, cell).distance(at(b, cell)))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "perturbed-3d",
                "perturbed-3d-prism",
                "perturbed-3d-tet",
                "patched-3d",
                "harco-3d",
                "harc-3d-prism"
            })
    void consistentSchemesAreExactForALinearField(String family) {
        Mesh mesh = grid(family, 1);
        for (GradientScheme scheme : GradientScheme.parseList(PROJECTIONS + ",NGG")) {
            assertThat(linearError(scheme.on(mesh)))
                    .as(scheme.name())
                    .isLessThan(family.startsWith("harc") ? 1e-7 : 1e-11);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"perturbed-3d", "perturbed-3d-tet"})
    void theyStayExactWithoutBoundaryValuesAndAmongRandomZones(String family) {
        Mesh mesh = grid(family, 1);
        int[] zones = new Random(1).ints(mesh.cells(), 0, 3).toArray();
        double[] phi = mesh.sample(LINEAR);
        Arrays.fill(phi, mesh.cells(), mesh.points(), Double.NaN);
        for (GradientScheme scheme : GradientScheme.parseList(PROJECTIONS)) {
            VectorField g = scheme.withoutBoundaryFaces().on(mesh).apply(phi);
            assertThat(IntStream.range(0, g.size()))
                    .as(scheme.name())
                    .allMatch(cell -> at(g, cell).distance(SLOPE) < 1e-10);
            assertThat(linearError(scheme.on(mesh, zones))).as(scheme.name()).isLessThan(1e-9);
        }
    }

    @Test
    void stencilsStayWithinTheirZones() {
        Mesh mesh = grid("cartesian-3d-tet", 1);
        int[] zones = IntStream.range(0, mesh.cells())
                .map(cell -> mesh.z(cell) > 0.5 ? 1 : 0)
                .toArray();
        double[] kink = mesh.sample((x, y, z) -> Math.abs(z - 0.5) + y);
        for (GradientScheme scheme : GradientScheme.parseList("AUTO,TG(2),LSXB(2),NGG")) {
            VectorField g = scheme.on(mesh, zones).apply(kink);
            for (int cell = 0; cell < mesh.cells(); cell++) {
                assertThat(g.z(cell)).isCloseTo(2 * zones[cell] - 1, within(1e-12));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"perturbed-3d", "cartesian-3d-tet", "curved-3d-prism", "patched-3d", "harc-3d-tet"})
    void gradientsTurnShiftAndScaleWithTheMeshInAnyNumbering(String family) {
        Mesh mesh = grid(family, 1);
        double scale = Math.pow(10, family.length() % 2 == 0 ? 7 : -7);
        Mesh moved = renumbered(
                mesh, p -> TURN.applyTo(p).add(new Vector3D(3, -5, 1)).scalarMultiply(scale));
        // A rough field shows any change of a coefficient.
        double[] values = new Random(1).doubles(mesh.points()).toArray();
        Arrays.fill(values, mesh.cells(), mesh.points(), 0.5);
        double[] reversed = values.clone();
        IntStream.range(0, mesh.cells()).forEach(cell -> reversed[mesh.cells() - 1 - cell] = values[cell]);
        for (GradientScheme scheme : GradientScheme.parseList(ALL)) {
            VectorField g = scheme.on(mesh).apply(values);
            VectorField turned = scheme.on(moved).apply(reversed);
            for (int cell = 0; cell < mesh.cells(); cell++) {
                Vector3D back =
                        TURN.applyInverseTo(at(turned, mesh.cells() - 1 - cell)).scalarMultiply(scale);
                assertThat(back.distance(at(g, cell)) / (at(g, cell).getNorm() + 1 / mesh.spacing()))
                        .as(scheme.name())
                        .isLessThan(1e-6);
            }
        }
    }

    @Test
    void theNumberOfThreadsChangesNoBit() throws Exception {
        Mesh mesh = Grids.box(0, 1, 0, 2, 0, 3, 26, 26, 26);
        double[] phi = mesh.sample(WAVE);
        GradientScheme scheme = GradientScheme.parse("AUTO").withBoundaryScheme(GradientScheme.parse("NGG"));
        double[][] results = new double[2][3 * mesh.cells()];
        for (int run = 0; run < 2; run++) {
            double[] result = results[run];
            ForkJoinPool pool = new ForkJoinPool(1 + 2 * run);
            pool.submit(() -> scheme.on(mesh).apply(phi, result)).get();
            pool.shutdown();
        }
        assertThat(Arrays.mismatch(results[0], results[1])).isEqualTo(-1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"perturbed", "elliptic-tri-random", "patched"})
    void anExtrudedMeshGivesTheGradientOfThePlane(String family) {
        Mesh plane = grid(family, 2);
        Mesh slab = extruded(plane, 0.37);
        SpatialFunction field = (x, y, z) -> Math.sin(x + 2 * y);
        for (GradientScheme scheme : GradientScheme.parseList(
                "LS(0..3),LSA(2),LSD(3),TG(0..2),TGI(2),QG,LSX(2),LSDX(3),GG,IGG(2),Gauss linear,leastSquares")) {
            VectorField flat = scheme.on(plane).apply(plane.sample(field));
            VectorField deep = scheme.on(slab).apply(slab.sample(field));
            assertThat(IntStream.range(0, plane.cells()))
                    .as(scheme.name())
                    .allMatch(cell -> at(deep, cell).distance(at(flat, cell)) < 1e-11);
        }
    }

    @Test
    void theGreenGaussVariantsMeetWhereTheyShould() {
        Mesh tetrahedra = grid("perturbed-3d-tet", 1);
        assertThat(linearError(GradientScheme.GREEN_GAUSS.on(tetrahedra))).isGreaterThan(0.1);
        assertThat(linearError(GradientScheme.GREEN_GAUSS.on(grid("cartesian-3d", 1))))
                .isLessThan(1e-13);
        assertThat(between("Gauss linear", "GG", grid("cartesian-3d", 1))).isLessThan(1e-14);
        assertThat(between("IGG(60)", "QG", grid("patched-3d", 1))).isLessThan(1e-11);
    }

    @Test
    void nodeBasedGreenGaussIsSobelsOperatorAmongCubes() {
        // A node is the mean of eight cells, so a face is (1, 2, 1) × (1, 2, 1) / 32 of each of the two slices beside
        // it.
        Mesh mesh = Grids.box(0, 3, 0, 3, 0, 3, 3, 3, 3);
        GradientOperator operator = GradientScheme.parse("NGG").on(mesh);
        assertThat(operator.stencilSize(13)).isEqualTo(26);
        for (int i = 0; i < 26; i++) {
            int point = operator.stencilPoint(13, i);
            double expected = (mesh.z(point) - 1.5)
                    * (2 - Math.abs(mesh.x(point) - 1.5))
                    * (2 - Math.abs(mesh.y(point) - 1.5))
                    / 32;
            assertThat(operator.coefficientZ(13, i)).isCloseTo(expected, within(1e-14));
        }
    }

    @Test
    void theHybridStencilIsCompactOnSmoothHexahedraAlone() {
        assertThat(between("LSH(3)", "LS(3)", grid("harc-3d", 2))).isZero();
        for (String family : List.of("cartesian-3d-prism", "harc-3d-tet")) {
            assertThat(between("LSH(3)", "LSX(3)", grid(family, 1))).isZero();
        }
    }

    @Test
    void autoIsSecondOrderOnRandomTetrahedraWhereLeastSquaresIsNot() {
        Mesh coarse = grid("perturbed-3d-tet", 1);
        Mesh fine = grid("perturbed-3d-tet", 2);
        assertThat(waveError("AUTO", coarse) / waveError("AUTO", fine)).isGreaterThan(4);
        assertThat(waveError("LS(2)", coarse) / waveError("LS(2)", fine)).isLessThan(2.5);
    }

    @Test
    void autoFollowsABentLayerOfAnyCells() {
        for (String family : List.of("harc-3d", "harco-3d-prism", "harc-perturbed-3d", "harc-3d-tet")) {
            Mesh mesh = grid(family, 2);
            assertThat(layerError("AUTO", mesh)).as(family).isLessThan(layerError("LSXB(0)", mesh) / 2);
        }
    }

    /** The mean error for the distance from the sphere's centre, whose gradient is the unit normal of the layer. */
    private static double layerError(String scheme, Mesh mesh) {
        double[] radius = mesh.sample((x, y, z) -> Math.sqrt(x * x + y * y + z * z));
        VectorField g = GradientScheme.parse(scheme).on(mesh).apply(radius);
        return IntStream.range(0, mesh.cells())
                .mapToDouble(c -> Math.hypot(
                        Math.hypot(g.x(c) - mesh.x(c) / radius[c], g.y(c) - mesh.y(c) / radius[c]),
                        g.z(c) - mesh.z(c) / radius[c]))
                .average()
                .orElseThrow();
    }

    @Test
    void autoServesOnASingleTetrahedron() {
        Mesh mesh = Mesh.builder(new double[] {0, 1, 0, 0.2}, new double[] {0, 0, 1, 0.1}, new double[] {0, 0, 0, 1})
                .cell(0, 1, 2, 3)
                .build();
        assertThat(linearError(GradientScheme.defaultScheme().on(mesh))).isLessThan(1e-13);
    }

    private static double waveError(String scheme, Mesh mesh) {
        VectorField g = GradientScheme.parse(scheme).on(mesh).apply(mesh.sample(WAVE));
        return IntStream.range(0, mesh.cells())
                .mapToDouble(c -> at(g, c).distance(
                                new Vector3D(1, 2, -1).scalarMultiply(Math.cos(mesh.x(c) + 2 * mesh.y(c) - mesh.z(c)))))
                .average()
                .orElseThrow();
    }

    @Test
    void veryThinPlatesAndNeedlesAreNotCalledSingular() {
        for (double width : new double[] {1, 1e-6}) {
            Mesh thin = renumbered(
                    grid("cartesian-3d", 1),
                    p -> TURN.applyTo(new Vector3D(p.getX(), width * p.getY(), 1e-6 * p.getZ())));
            for (GradientScheme scheme : GradientScheme.parseList("AUTO,LS(0..2),TG(0..1),LSX(2)")) {
                assertThat(linearError(scheme.on(thin))).as(scheme.name()).isLessThan(1e-7);
            }
        }
    }

    @Test
    void aFlatStencilIsAnErrorThatNamesItsCell() {
        Mesh sheet = renumbered(Grids.box(0, 3, 0, 3, 0, 1, 3, 3, 1), TURN::applyTo);
        for (GradientScheme scheme : GradientScheme.parseList("AUTO,LS(2),LSX(0)")) {
            assertThatThrownBy(() -> scheme.withoutBoundaryFaces().on(sheet))
                    .isInstanceOf(DegenerateStencilException.class)
                    .hasMessageContainingAll("cell 0 at (", "do not span space");
        }
        assertThatThrownBy(() -> GradientScheme.projection("flat", Stencil.FACES, (n, v) -> v.set(n.rx(), n.ry(), 0))
                        .on(sheet))
                .hasMessageContaining("singular");
    }

    @Test
    void aUsersRuleOfThreeComponentsServesInBothDimensionsAndOneOfTwoIsRefused() {
        GradientScheme mine = GradientScheme.projection("mine", Stencil.FACES, (n, v) -> {
            double w = 1 / (n.faceLength() * Math.sqrt(n.rx() * n.rx() + n.ry() * n.ry() + n.rz() * n.rz()));
            v.set(w * n.faceLength() * n.sx(), w * n.faceLength() * n.sy(), w * n.faceLength() * n.sz());
        });
        for (Mesh mesh : List.of(grid("perturbed", 1), grid("perturbed-3d-tet", 1))) {
            VectorField g = mine.on(mesh).apply(mesh.sample(WAVE));
            VectorField expected = GradientScheme.taylorGauss(1).on(mesh).apply(mesh.sample(WAVE));
            assertThat(at(g, 5).distance(at(expected, 5))).isLessThan(1e-13);
        }
        GradientScheme old = GradientScheme.projection("old", Stencil.FACES, (n, v) -> v.set(n.rx(), n.ry()));
        assertThatThrownBy(() -> old.on(grid("cartesian-3d", 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("old sets two components", "v.set(x, y, z)");
    }

    @Test
    void theExactGradientServesInBoundaryCellsAndNeedsThreeComponents() {
        Mesh mesh = grid("cartesian-3d", 1);
        GradientOperator operator = GradientScheme.taylorGauss(2)
                .withBoundaryScheme(GradientScheme.EXACT)
                .on(mesh);
        double[] zero = new double[mesh.cells()];
        double[] number = IntStream.range(0, mesh.cells()).asDoubleStream().toArray();
        VectorField g = operator.withExact(VectorField.of(zero, zero, number)).apply(mesh.sample(LINEAR));
        for (int cell = 0; cell < mesh.cells(); cell++) {
            assertThat(g.z(cell)).isCloseTo(mesh.isBoundaryCell(cell) ? cell : 0.5, within(1e-13));
        }
        assertThatThrownBy(() -> operator.withExact(VectorField.of(zero, zero))).hasMessageContaining("needs 3");
        assertThatThrownBy(() -> operator.apply(mesh.sample(LINEAR), new double[2 * mesh.cells()]))
                .hasMessageContaining("three values a cell");
    }

    @Test
    void theKernelOnTetrahedraIsThePlainSumOfTheCoefficients() {
        Mesh mesh = grid("perturbed-3d-tet", 0);
        double[] phi = mesh.sample(WAVE);
        GradientOperator operator = GradientScheme.taylorGauss(2).on(mesh);
        double[] g = new double[3 * mesh.cells()];
        operator.apply(phi, g);
        for (int cell = 0; cell < mesh.cells(); cell++) {
            Vector3D sum = Vector3D.ZERO;
            for (int i = 0; i < 4; i++) {
                Vector3D k = new Vector3D(
                        operator.coefficientX(cell, i), operator.coefficientY(cell, i), operator.coefficientZ(cell, i));
                sum = sum.add(phi[operator.stencilPoint(cell, i)] - phi[cell], k);
            }
            assertThat(sum.distance(new Vector3D(Arrays.copyOfRange(g, 3 * cell, 3 * cell + 3))))
                    .isLessThan(1e-14);
        }
    }

    @Test
    void theApexOfAThousandPyramidsGivesABoundedStencil() {
        int side = 32;
        int apex = (side + 1) * (side + 1);
        PolyhedralMeshBuilder builder = Mesh.builder(
                IntStream.rangeClosed(0, apex).mapToDouble(n -> n % (side + 1)).toArray(),
                IntStream.rangeClosed(0, apex)
                        .map(n -> n / (side + 1))
                        .asDoubleStream()
                        .toArray(),
                IntStream.rangeClosed(0, apex)
                        .mapToDouble(n -> n == apex ? side : 0)
                        .toArray());
        IntStream.range(0, side * side)
                .map(cell -> cell + cell / side)
                .forEach(n -> builder.cell(n, n + 1, n + side + 2, n + side + 1, apex));
        Mesh mesh = builder.build();
        for (GradientScheme scheme : GradientScheme.parseList("AUTO,LSX(2),NGG")) {
            GradientOperator operator = scheme.on(mesh);
            assertThat(IntStream.range(0, mesh.cells())
                            .map(operator::stencilSize)
                            .max()
                            .orElseThrow())
                    .isLessThan(330);
            assertThat(linearError(operator)).isLessThan(1e-9);
        }
    }

    /** The mesh with its nodes moved, and its cells and each cell's faces in reverse order. */
    private static Mesh renumbered(Mesh mesh, UnaryOperator<Vector3D> move) {
        List<Vector3D> nodes = IntStream.range(0, mesh.nodes())
                .mapToObj(node -> move.apply(new Vector3D(mesh.nodeX(node), mesh.nodeY(node), mesh.nodeZ(node))))
                .toList();
        PolyhedralMeshBuilder builder = Mesh.builder(
                nodes.stream().mapToDouble(Vector3D::getX).toArray(),
                nodes.stream().mapToDouble(Vector3D::getY).toArray(),
                nodes.stream().mapToDouble(Vector3D::getZ).toArray());
        IntStream.iterate(mesh.cells() - 1, cell -> cell >= 0, cell -> cell - 1)
                .forEach(cell -> builder.polyhedron(IntStream.iterate(
                                mesh.firstSide(cell + 1) - 1, side -> side >= mesh.firstSide(cell), side -> side - 1)
                        .mapToObj(side -> IntStream.range(0, mesh.sideNodes(cell, side))
                                .map(i -> mesh.sideNode(cell, side, i))
                                .toArray())
                        .toArray(int[][]::new)));
        return builder.build();
    }

    private static Mesh extruded(Mesh plane, double depth) {
        int n = plane.nodes();
        PolyhedralMeshBuilder builder = Mesh.builder(
                IntStream.range(0, 2 * n)
                        .mapToDouble(node -> plane.nodeX(node % n))
                        .toArray(),
                IntStream.range(0, 2 * n)
                        .mapToDouble(node -> plane.nodeY(node % n))
                        .toArray(),
                IntStream.range(0, 2 * n)
                        .mapToDouble(node -> node < n ? 0 : depth)
                        .toArray());
        for (int cell = 0; cell < plane.cells(); cell++) {
            int[] back = IntStream.range(plane.firstSide(cell), plane.firstSide(cell + 1))
                    .map(plane::startNode)
                    .toArray();
            int[][] faces = new int[back.length + 2][];
            for (int i = 0; i < back.length; i++) {
                int next = back[(i + 1) % back.length];
                faces[i] = new int[] {back[i], next, next + n, back[i] + n};
            }
            faces[back.length] = back;
            faces[back.length + 1] = Arrays.stream(back).map(node -> node + n).toArray();
            builder.polyhedron(faces);
        }
        return builder.build();
    }
}
