package org.fvgrad.gradients.internal.precision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.Stencil;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.ExtendedArray;
import org.fvgrad.grids.internal.ExtendedMath;
import org.fvgrad.grids.internal.ExtendedMesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtendedGradientTest {
    private static final String PROJECTIONS =
            "LS(0),LS(2.5),LSA(3),LSD(1.7),TG(2),TGI(2),QG,LSX(3),LSDX(2),LSXB(2),LSDXB(3)";

    @ParameterizedTest
    @ValueSource(strings = {"perturbed", "patched", "elliptic-tri-random"})
    void onOrdinaryGridsBothPrecisionsAgreeWithEveryBoundaryOption(String grid) {
        Mesh mesh = GridFamily.named(grid).level(2);
        assertAgreesWithDouble(GradientScheme.GREEN_GAUSS, mesh);
        for (GradientScheme scheme : GradientScheme.parseList(PROJECTIONS)) {
            assertAgreesWithDouble(scheme, mesh);
            assertAgreesWithDouble(scheme.withoutBoundaryFaces(), mesh);
            assertAgreesWithDouble(scheme.withBoundaryScheme(GradientScheme.parse("LSDX(1)")), mesh);
            assertAgreesWithDouble(scheme.withBoundaryScheme(GradientScheme.EXACT), mesh);
        }
    }

    @Test
    void schemesThatShareAStencilGiveWhatEachGivesAlone() {
        Mesh mesh = GridFamily.named("elliptic-tri-random").level(2);
        ExtendedMesh geometry = ExtendedMesh.of(mesh);
        ExtendedArray field = geometry.sample((x, y) -> ExtendedMath.tanh(x).multiply(y));
        VectorField given = constant(mesh, 7, 8);
        List<GradientScheme> schemes = GradientScheme.parseList("LS(0..2),LSA(1.5),LSD(1..2),TG(2),TGI(0..3)");
        List<Optional<VectorField>> together = ExtendedGradient.together(schemes, geometry, field, given);
        for (int i = 0; i < schemes.size(); i++) {
            VectorField alone = new ExtendedGradient(schemes.get(i)).apply(geometry, field, given);
            assertThat(largestDifference(together.get(i).orElseThrow(), alone)).isZero();
        }
    }

    private static void assertAgreesWithDouble(GradientScheme scheme, Mesh mesh) {
        ExtendedMesh geometry = ExtendedMesh.of(mesh);
        ExtendedArray field = geometry.sample((x, y) -> ExtendedMath.tanh(x).multiply(ExtendedMath.cos(y)));
        VectorField given = constant(mesh, 7, 8);
        VectorField inDouble =
                scheme.on(mesh).withExact(given).apply(mesh.sample((x, y) -> Math.tanh(x) * Math.cos(y)));
        assertThat(largestDifference(new ExtendedGradient(scheme).apply(geometry, field, given), inDouble))
                .as(scheme.toString())
                .isLessThan(1e-11);
    }

    @ParameterizedTest
    @ValueSource(strings = {"harc", "harco", "harco-tri-orderly"})
    void aLinearFieldIsExactOnThinCellsEvenWithLargeExponents(String grid) {
        GridFamily family = GridFamily.named(grid);
        Mesh mesh = family.level(3);
        ExtendedMesh geometry = ExtendedMesh.of(mesh, family, 3, GridOptions.DEFAULT);
        ExtendedArray field =
                geometry.sample((x, y) -> x.multiply(2).subtract(y.multiply(3)).add(1));
        VectorField exact = constant(mesh, 2, -3);
        for (GradientScheme scheme : GradientScheme.parseList("LS(5),LSA(5),TG(5),LSDX(5)")) {
            assertThat(largestDifference(new ExtendedGradient(scheme).apply(geometry, field, exact), exact))
                    .as(scheme.toString())
                    .isLessThan(1e-13);
        }
    }

    @Test
    void aUsersOwnSchemeIsRefusedEvenUnderABuiltInName() {
        for (String name : new String[] {"mine", "LS(2)"}) {
            GradientScheme own = GradientScheme.projection(name, Stencil.FACES, (f, v) -> v.set(f.rx(), f.ry()));
            assertThatThrownBy(() -> new ExtendedGradient(own)).hasMessageContaining("no form in extended precision");
        }
    }

    @Test
    void aThreeDimensionalMeshIsRefused() {
        GridFamily family = GridFamily.HARC_3D;
        assertThatThrownBy(() -> ExtendedMesh.of(family.level(0), family, 0, GridOptions.DEFAULT))
                .hasMessageContaining("Extended precision is for 2D meshes");
    }

    @Test
    void theSvdGivesTheGradientOfTheNormalEquations() {
        Mesh mesh = GridFamily.PERTURBED.level(1);
        double[] field = mesh.sample((x, y) -> Math.exp(x) * y);
        VectorField normal = GradientScheme.parse("LSA(3)").on(mesh).apply(field);
        for (int cell = 0; cell < mesh.cells(); cell++) {
            SvdFit fit = SvdFit.areaWeighted(mesh, cell, 3, field);
            assertThat(fit.x()).isCloseTo(normal.x(cell), within(1e-13));
            assertThat(fit.y()).isCloseTo(normal.y(cell), within(1e-13));
        }
    }

    @Test
    void onRectanglesTheConditionNumberIsAPowerOfTheAspectRatio() {
        Mesh mesh = Grids.rectangle(0, 300, 0, 3, 3, 3);
        for (int q = 1; q <= 3; q++) {
            assertThat(SvdFit.areaWeighted(mesh, 4, q, new double[mesh.points()])
                            .conditionNumber())
                    .isCloseTo(Math.pow(100, (q - 1) / 2.0), within(1e-9));
        }
    }

    private static VectorField constant(Mesh mesh, double x, double y) {
        return VectorField.of(
                IntStream.range(0, mesh.cells()).mapToDouble(cell -> x).toArray(),
                IntStream.range(0, mesh.cells()).mapToDouble(cell -> y).toArray());
    }

    private static double largestDifference(VectorField a, VectorField b) {
        return IntStream.range(0, a.size())
                .mapToDouble(cell -> Math.hypot(a.x(cell) - b.x(cell), a.y(cell) - b.y(cell)))
                .max()
                .orElseThrow();
    }
}
