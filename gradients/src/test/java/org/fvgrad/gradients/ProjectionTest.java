package org.fvgrad.gradients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.ScalarFunction;
import org.fvgrad.grids.internal.mesh.MeshAccess;
import org.junit.jupiter.api.Test;

class ProjectionTest {
    private static final ScalarFunction LINEAR = (x, y) -> 1 + 2 * x - 3 * y;
    private static final ScalarFunction SMOOTH = (x, y) -> Math.sin(x + 2 * y);
    private static final String[] FAMILIES = {"LS", "LSA", "LSD", "TG", "TGI", "LSX", "LSDX", "LSXB", "LSDXB"};

    @Property(tries = 60, seed = "1")
    void everySchemeIsExactForALinearFieldAtAnyExponent(
            @ForAll @IntRange(max = 8) int family, @ForAll @DoubleRange(max = 6) double q, @ForAll boolean omit) {
        GradientScheme scheme = GradientScheme.parse(FAMILIES[family] + "(" + q + ")");
        for (String grid : new String[] {"perturbed", "patched", "perturbed-tri-random"}) {
            Mesh mesh = GridFamily.named(grid).level(2);
            assertThat(linearError(omit ? scheme.withoutBoundaryFaces() : scheme, mesh))
                    .isLessThan(1e-9);
        }
    }

    @Property(tries = 40, seed = "2")
    void gradientsTurnAndScaleWithTheMesh(
            @ForAll @IntRange(max = 8) int family,
            @ForAll @DoubleRange(max = 6.28) double angle,
            @ForAll @IntRange(min = -9, max = 9) int decades) {
        Mesh mesh = GridFamily.PERTURBED.level(2, GridOptions.DEFAULT.withSeed(family));
        double scale = Math.pow(10, decades);
        double c = Math.cos(angle);
        double s = Math.sin(angle);
        Mesh moved = moved(mesh, (x, y) -> scale * (c * x - s * y + 3), (x, y) -> scale * (s * x + c * y - 5));
        GradientScheme scheme = GradientScheme.parse(FAMILIES[family] + "(2.5)");
        VectorField g = scheme.on(mesh).apply(mesh.sample(SMOOTH));
        VectorField turned = scheme.on(moved).apply(mesh.sample(SMOOTH));
        for (int cell = 0; cell < mesh.cells(); cell++) {
            assertThat(scale * turned.x(cell)).isCloseTo(c * g.x(cell) - s * g.y(cell), within(1e-11));
            assertThat(scale * turned.y(cell)).isCloseTo(s * g.x(cell) + c * g.y(cell), within(1e-11));
        }
    }

    @Test
    void selfCorrectedGreenGaussSolvesThePapersOtherFormula() {
        Mesh mesh = GridFamily.named("perturbed-tri-random").level(2);
        double[] phi = mesh.sample(SMOOTH);
        VectorField g = GradientScheme.parse("QG").on(mesh).apply(phi);
        // Ω ∇φ = Σ S [φ(c′) + (c − c′)·∇φ]
        for (int cell = 0; cell < mesh.cells(); cell++) {
            double sumX = 0;
            double sumY = 0;
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                int other = mesh.across(side);
                double rx = mesh.x(other) - mesh.x(cell);
                double ry = mesh.y(other) - mesh.y(cell);
                double cx = mesh.faceX(cell, side) - mesh.x(cell);
                double cy = mesh.faceY(cell, side) - mesh.y(cell);
                double a = (cx * rx + cy * ry) / (rx * rx + ry * ry);
                double face =
                        (1 - a) * phi[cell] + a * phi[other] + (cx - a * rx) * g.x(cell) + (cy - a * ry) * g.y(cell);
                sumX += mesh.faceVectorX(cell, side) * face;
                sumY += mesh.faceVectorY(cell, side) * face;
            }
            assertThat(sumX / mesh.area(cell)).isCloseTo(g.x(cell), within(1e-12));
            assertThat(sumY / mesh.area(cell)).isCloseTo(g.y(cell), within(1e-12));
        }
    }

    @Test
    void taylorGaussTwoAndLeastSquaresThreeAreExactForAParabolaInBoundaryCells() {
        Mesh mesh = GridFamily.CARTESIAN.level(2);
        double[] phi = mesh.sample((x, y) -> x * x);
        for (String name : new String[] {"TG(2)", "LS(3)"}) {
            assertThat(GradientScheme.parse(name).on(mesh).apply(phi).x(0)).isCloseTo(2 * mesh.x(0), within(1e-14));
        }
        assertThat(GradientScheme.leastSquares(2).on(mesh).apply(phi).x(0)).isNotCloseTo(2 * mesh.x(0), within(1e-3));
    }

    @Test
    void greenGaussMissesALinearFieldOnASkewedGrid() {
        assertThat(linearError(GradientScheme.GREEN_GAUSS, GridFamily.CARTESIAN.level(2)))
                .isLessThan(1e-12);
        assertThat(linearError(GradientScheme.GREEN_GAUSS, GridFamily.PERTURBED.level(2)))
                .isGreaterThan(0.05);
    }

    @Test
    void aBoundarySchemeServesInBoundaryCellsOnly() {
        Mesh mesh = GridFamily.PERTURBED.level(2);
        double[] phi = mesh.sample(SMOOTH);
        GradientScheme inside = GradientScheme.parse("LSX(2)");
        GradientScheme wall = GradientScheme.taylorGauss(2);
        VectorField mixed = inside.withBoundaryScheme(wall).on(mesh).apply(phi);
        for (int cell = 0; cell < mesh.cells(); cell++) {
            GradientScheme expected = mesh.isBoundaryCell(cell) ? wall : inside;
            assertThat(mixed.x(cell)).isEqualTo(expected.on(mesh).apply(phi).x(cell));
        }
    }

    @Test
    void withoutBoundaryFacesNoBoundaryValueIsRead() {
        Mesh mesh = GridFamily.named("cartesian-tri-orderly").level(1);
        double[] phi = mesh.sample(LINEAR);
        Arrays.fill(phi, mesh.cells(), mesh.points(), Double.NaN);
        GradientScheme scheme = GradientScheme.taylorGauss(1);
        assertThat(scheme.withoutBoundaryFaces().on(mesh).apply(phi).y(1)).isCloseTo(-3, within(1e-12));
        assertThatThrownBy(() -> scheme.on(mesh).apply(phi)).hasMessageContaining("not finite in cell 0");
    }

    @Test
    void aDegenerateStencilNamesItsCellAndPosition() {
        Mesh strip = Grids.rectangle(0, 4, 0, 1, 4, 1);
        assertThat(linearError(GradientScheme.leastSquares(2), strip)).isLessThan(1e-14);
        assertThatThrownBy(() ->
                        GradientScheme.leastSquares(2).withoutBoundaryFaces().on(strip))
                .isInstanceOf(DegenerateStencilException.class)
                .hasMessageContaining("cell 0 at (0.5, 0.5)");
    }

    @Test
    void veryThinTiltedCellsAreNotCalledSingular() {
        Mesh thin =
                moved(GridFamily.CARTESIAN.level(2), (x, y) -> 0.8 * x - 0.6e-7 * y, (x, y) -> 0.6 * x + 0.8e-7 * y);
        for (GradientScheme scheme : GradientScheme.parseList("LS(0..2),TG(0..1),LSX(2)")) {
            assertThat(linearError(scheme, thin)).as(scheme.name()).isLessThan(1e-6);
        }
    }

    @Test
    void stencilsStayWithinTheirZones() {
        Mesh mesh = GridFamily.named("cartesian-tri-random").level(2);
        int[] zones = IntStream.range(0, mesh.cells())
                .map(cell -> mesh.x(cell) > 0.5 ? 1 : 0)
                .toArray();
        double[] kink = mesh.sample((x, y) -> Math.abs(x - 0.5) + y);
        for (GradientScheme scheme : GradientScheme.parseList("TG(2),LSX(2),LSXB(2)")) {
            VectorField g = scheme.on(mesh, zones).apply(kink);
            for (int cell = 0; cell < mesh.cells(); cell++) {
                assertThat(g.x(cell)).isCloseTo(2 * zones[cell] - 1, within(1e-12));
            }
        }
    }

    @Test
    void facesThatAreCutOpenBetweenZonesAreNoPartOfTheBoundary() {
        Mesh whole = GridFamily.PERTURBED.level(2);
        int[] zones = IntStream.range(0, whole.cells())
                .map(cell -> cell / 8 == 3 ? 1 : 0)
                .toArray();
        Mesh opened = MeshAccess.opened(whole, zones);
        int inStrip = 3 * 8 + 4;
        double[] phi = opened.sample(LINEAR);
        Arrays.fill(phi, whole.cells(), whole.points(), Double.NaN);
        for (GradientScheme scheme : GradientScheme.parseList("TG(2),leastSquares,LSXB(2),AUTO")) {
            GradientOperator operator = scheme.withoutBoundaryFaces().on(opened, zones);
            assertThat(operator.apply(phi).y(inStrip)).isCloseTo(-3, within(1e-12));
            assertThat(IntStream.range(0, operator.stencilSize(inStrip)).map(i -> operator.stencilPoint(inStrip, i)))
                    .allMatch(point -> point >= whole.points() || point / 8 == 3);
            assertThat(scheme.withBoundaryScheme(GradientScheme.EXACT)
                            .on(opened, zones)
                            .stencilSize(inStrip))
                    .isPositive();
        }
    }

    @Test
    void aUsersWeightRuleGivesTheSchemeThatItSpellsOut() {
        Mesh mesh = GridFamily.PERTURBED.level(2);
        GradientScheme mine = GradientScheme.projection(
                "mine", Stencil.FACES, (n, v) -> v.set(n.sx() / n.distance(), n.sy() / n.distance()));
        VectorField expected = GradientScheme.taylorGauss(1).on(mesh).apply(mesh.sample(SMOOTH));
        assertThat(mine.on(mesh).apply(mesh.sample(SMOOTH)).x(11)).isCloseTo(expected.x(11), within(1e-14));
        assertThatThrownBy(() -> GradientScheme.projection("flat", Stencil.FACES, (n, v) -> v.set(n.rx(), 0))
                        .on(mesh))
                .isInstanceOf(DegenerateStencilException.class);
    }

    @Test
    void theUnrolledLoopsEqualThePlainSumOfTheCoefficients() {
        for (String grid : new String[] {"perturbed", "perturbed-tri-random", "patched"}) {
            Mesh mesh = GridFamily.named(grid).level(3);
            double[] phi = mesh.sample(SMOOTH);
            for (GradientScheme scheme : GradientScheme.parseList("TG(2),LSX(2),LSXB(2)")) {
                GradientOperator operator = scheme.on(mesh);
                VectorField g = operator.apply(phi);
                for (int cell = 0; cell < mesh.cells(); cell++) {
                    double x = 0;
                    double y = 0;
                    for (int i = 0; i < operator.stencilSize(cell); i++) {
                        x += operator.coefficientX(cell, i) * (phi[operator.stencilPoint(cell, i)] - phi[cell]);
                        y += operator.coefficientY(cell, i) * (phi[operator.stencilPoint(cell, i)] - phi[cell]);
                    }
                    assertThat(Math.hypot(g.x(cell) - x, g.y(cell) - y)).isLessThan(1e-14);
                }
            }
        }
    }

    private static double linearError(GradientScheme scheme, Mesh mesh) {
        VectorField g = scheme.on(mesh).apply(mesh.sample(LINEAR));
        return IntStream.range(0, mesh.cells())
                .mapToDouble(cell -> Math.hypot(g.x(cell) - 2, g.y(cell) + 3))
                .max()
                .orElseThrow();
    }

    private static Mesh moved(Mesh mesh, ScalarFunction newX, ScalarFunction newY) {
        double[] x = new double[mesh.nodes()];
        double[] y = new double[mesh.nodes()];
        Arrays.setAll(x, node -> newX.at(mesh.nodeX(node), mesh.nodeY(node)));
        Arrays.setAll(y, node -> newY.at(mesh.nodeX(node), mesh.nodeY(node)));
        int[] start =
                IntStream.rangeClosed(0, mesh.cells()).map(mesh::firstSide).toArray();
        int[] nodes =
                IntStream.range(0, start[mesh.cells()]).map(mesh::startNode).toArray();
        return Mesh.builder(x, y, start, nodes).build();
    }
}
