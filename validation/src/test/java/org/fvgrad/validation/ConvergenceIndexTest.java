package org.fvgrad.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.CaseFile;
import org.fvgrad.validation.GridConvergence.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A grid convergence index is a promise: a study gives one that holds, or says why it gives none. */
class ConvergenceIndexTest {
    private static final String ROD = "boundary.left.value = 1\ndefault-boundary.flux-in = 0\n";
    private static final String FIN = ROD + "equation.reaction = 9\n";
    private static final double FIN_FLUX = -3 * Math.tanh(3);

    private static Study study(String text) {
        return Study.create().levels(2, 4).problems(CaseFile.parse("case", text.replace("; ", "\n")));
    }

    private static Row flux(Study study, String boundary) {
        return study.run()
                .where(row -> row.target().filter(boundary::equals).isPresent())
                .row();
    }

    private static void assertUnreliable(Row row, String why) {
        GridConvergence found = row.convergence().orElseThrow();
        assertThat(found.kind()).isEqualTo(Kind.UNRELIABLE);
        assertThat(found.index()).isEmpty();
        assertThat(found.extrapolated()).isEmpty();
        assertThat(found.reason().orElseThrow()).contains(why);
    }

    private static boolean holds(Row row, double truth) {
        double value = row.value().orElseThrow();
        return Math.abs(value - truth)
                <= row.convergence().orElseThrow().index().orElseThrow() * Math.abs(value);
    }

    @Test
    void theTrueErrorLiesWithinTheIndexAndMostSmoothTrialsGetOne() {
        List<Boolean> held = new ArrayList<>();
        int readings = 0;
        for (int seed = 0; seed < 60; seed++) {
            ManufacturedTrial trial = new ManufacturedTrial(seed);
            for (Row row : trial.run(2).level(4).rows()) {
                readings++;
                if (row.convergence().orElseThrow().index().isPresent()) {
                    held.add(holds(row, trial.truth(row)));
                }
            }
        }
        assertThat(readings).isEqualTo(300);
        assertThat((double) held.size() / readings).isGreaterThanOrEqualTo(0.8);
        assertThat((double) held.stream().filter(one -> one).count() / held.size())
                .isGreaterThanOrEqualTo(0.95);
    }

    /** A cut at 0.501 is rounded to 0.5 on all three levels, which then agree on a wrong answer. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            region.heater.where = 'abs(x - 0.5) < 0.1 && abs(y - 0.5) < 0.1'; region.heater.source = 25 | region 'heater'
            region.heater.where = 'x > 0.501'; region.heater.source = 1                                 | region 'heater'
            equation.source = 'x < 1/3'                                                                 | x < 1/3
            equation.source = 'sign(x - 0.3) * exp(y)'                                                  | sign(x
            equation.source = 1; equation.diffusivity = 'if(x < 0.51, 1, 10)'                           | if(x
            boundary.right.flux-in = 'y < 0.51'                                                         | y < 0.51
            boundary.port.where = 'x > 0.999 && y < 0.51'; boundary.port.flux-in = 1                    | boundary 'port'
            boundary.port.where = 'x > 0.999 && y < 0.49'; boundary.port.flux-in = 1                    | boundary 'port'
            equation.source = 1; grid.without = 'x > 0.49 && y > 0.49'                                  | without
            equation.source = 1; grid.without = 'x > 0.51 && y > 0.51'                                  | without
            """)
    void aMeshThatCutsAcrossTheProblemGivesNoIndex(String data, String why) {
        assertUnreliable(flux(study(ROD + "grid.cells = [64, 64]\n" + data), "left"), why);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            region.heater.where = 'x > 0.5'; region.heater.source = 1
            equation.source = 'x < 0.25'
            equation.source = 'if(x < 0.3, x, 0.3)'
            boundary.port.where = 'x > 0.999 && y < 0.5'; boundary.port.flux-in = 1
            grid.without = 'x > 0.5 && y > 0.5'
            """)
    void jumpsOnFacesAndKinksAnywhereAreNoCuts(String data) {
        Row row = flux(study(FIN + "grid.cells = [64, 64]\n" + data), "left");
        assertThat(row.convergence().orElseThrow().index()).isPresent();
    }

    @Test
    void anInsulatedWallIsSettledWhateverTheMesh() {
        Row row = flux(study(ROD + "grid.cells = [64, 64]; equation.source = 'x < 1/3'"), "top");
        assertThat(row.convergence().orElseThrow().kind()).isEqualTo(Kind.SETTLED);
    }

    @Test
    void refinementInTheOneDirectionThatMattersShowsTheTrueOrder() {
        List<Study> studies = List.of(
                study(FIN + "grid.cells = [64, 1]").levels(3, 5),
                study(FIN + "grid.cells = [64, 3]").levels(3, 5),
                study(FIN).grid("strips", level -> Grids.rectangle(0, 1, 0, 1, 4 << level, 20)));
        for (Study study : studies) {
            Row row = flux(study, "left");
            assertThat(row.order().orElseThrow()).isCloseTo(2, within(0.2));
            assertThat(holds(row, FIN_FLUX)).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"x*y*y", "y*y"})
    void refinementThatLeavesOutADirectionThatMattersGivesNoIndex(String source) {
        Study study = study("boundary.top.value = 0; default-boundary.flux-in = 0; equation.source = '" + source + "'");
        assertUnreliable(
                flux(study.grid("strips", level -> Grids.rectangle(0, 1, 0, 1, 2 << level, 4)), "top"),
                "every direction");
    }

    @Test
    void inABoxRefinementAlongZAloneServesOnlyASolutionThatVariesAlongZAlone() {
        String fin = FIN.replace("left", "back");
        IntFunction<Mesh> slabs = level -> Grids.box(0, 1, 0, 1, 0, 1, 3, 2, 4 << level);
        Row row = flux(study(fin).grid("slabs", slabs), "back");
        assertThat(row.order().orElseThrow()).isCloseTo(2, within(0.2));
        assertThat(holds(row, FIN_FLUX)).isTrue();
        assertUnreliable(flux(study(FIN).grid("slabs", slabs), "left"), "every direction");
        IntFunction<Mesh> columns = level -> Grids.box(0, 1, 0, 1, 0, 1, 1 << level, 1 << level, 3);
        assertUnreliable(flux(study(fin).grid("columns", columns), "back"), "every direction");
    }

    @Test
    void in3dTheIndexHoldsUnlessTheMeshCutsTheProblemOrTheSchemeIsInconsistent() {
        String fin = FIN.replace("left", "back");
        UnaryOperator<Study> warped =
                study -> study.grids(GridFamily.PERTURBED_3D).levels(0, 2);
        assertThat(holds(flux(warped.apply(study(fin)), "back"), FIN_FLUX)).isTrue();
        assertUnreliable(flux(warped.apply(study(fin + "equation.source = 'z < 1/3'")), "back"), "z < 1/3");
        assertUnreliable(flux(warped.apply(study(fin)).schemes("GG"), "back"), "linear field");
    }

    @Test
    void levelsOfAnotherShapeOrOtherCellsGiveNoIndex() {
        IntFunction<Mesh> growing = level -> Grids.rectangle(0, 1, 0, 1 + 0.01 * level, 2 << level, 2 << level);
        assertUnreliable(flux(study(FIN).grid("growing", growing), "left"), "the domain");
        IntFunction<Mesh> mixed = level -> GridFamily.named(level == 4 ? "cartesian-tri-orderly" : "cartesian")
                .level(level);
        assertUnreliable(flux(study(FIN).grid("mixed", mixed), "left"), "different kinds");
    }

    @Test
    void aCurvedWallThatIsApproachedAtSecondOrderKeepsItsIndex() {
        Row row = flux(study(FIN).grids(GridFamily.ELLIPTIC), "left");
        assertThat(row.convergence().orElseThrow().index()).isPresent();
    }

    @Test
    void anInconsistentSchemeGivesNoIndex() {
        Study study = study(FIN).grids(GridFamily.PERTURBED);
        assertUnreliable(flux(study.schemes("GG"), "left"), "linear field");
        assertUnreliable(flux(study.diffusion(DiffusionScheme.TWO_POINT), "left"), "linear field");
    }

    @Test
    void anImpossibleOrderOrAChanceAgreementIsUnreliable() {
        double[] h = {1, 2, 4};
        for (double[] values : List.of(new double[] {5, 5.01, 5.17}, new double[] {5, 5, 5.1})) {
            assertThat(GridConvergence.ofScheme(h, values, 1e-12, 2, new double[3])
                            .kind())
                    .isEqualTo(Kind.UNRELIABLE);
        }
    }

    @Test
    void aScatterThatDoesNotShrinkExplainsNothing() {
        GridConvergence singular =
                GridConvergence.ofScheme(new double[] {1, 2, 4}, new double[] {3, 2, 1}, 0, 2, new double[] {1, 1, 1});
        assertThat(singular.kind()).isEqualTo(Kind.DIVERGENT);
    }
}
