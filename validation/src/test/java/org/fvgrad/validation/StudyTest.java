package org.fvgrad.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.Stencil;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.MissingProgramException;
import org.fvgrad.problems.CaseFile;
import org.fvgrad.problems.Fields;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;
import org.junit.jupiter.api.Test;

class StudyTest {
    private static final Study SMALL =
            Study.create().grids(GridFamily.PERTURBED).levels(1, 3);
    private static final String CONSISTENT =
            "LS(0),LS(3),LSA(1),LSD(2),TG(0),TG(2),TGI(1),QG,LSX(2),LSDX(3),LSXB(2),LSDXB(1)";

    /** Every weight vector points the same way, so the stencil spans no plane. */
    private static final GradientScheme FLAT =
            GradientScheme.projection("flat", Stencil.FACES, (n, v) -> v.set(n.rx(), 0));

    @Test
    void ordersFollowTheSpacingAndAssumeNoRatio() {
        // Central differences of x³ are wrong by h² in every interior cell.
        Results interior = Study.create()
                .grid("odd", level -> Grids.rectangle(0, 1, 0, 1, 17 * level, 17 * level))
                .levels(1, 4)
                .schemes("LS(2)")
                .fields(Fields.parse("x^3"))
                .run()
                .subset(Subset.INTERIOR);
        assertThat(interior.series().get(0).order()).isEmpty();
        assertThat(interior.series().subList(1, 4))
                .allSatisfy(row -> assertThat(row.order().orElseThrow()).isCloseTo(2, within(1e-8)));
        assertThat(interior.error()).isCloseTo(1.0 / (68 * 68), within(1e-13));
        assertThat(interior.fittedOrder(4)).isCloseTo(2, within(1e-8));
    }

    @Test
    void meshesOfOneResolutionShowNoOrder() {
        Results results = Study.create()
                .grid("same", level -> GridFamily.PERTURBED.level(2))
                .fields(Fields.TANH)
                .run();
        assertThat(results.rows())
                .allMatch(row -> row.order().isEmpty() && row.error().isPresent());
    }

    @Test
    void everySchemeButGreenGaussIsExactForTheLinearFieldOnOrdinaryGrids() {
        List<GridFamily> ordinary = GridFamily.all().stream()
                .filter(family -> !family.isThin() && family != GridFamily.GMSH)
                .toList();
        Results results = Study.create()
                .grids(ordinary)
                .levels(2, 3)
                .schemes(CONSISTENT + ",GG")
                .fields(Fields.LINEAR)
                .run();
        assertThat(results.where(row -> !row.scheme().equals("GG")).rows())
                .allMatch(row -> row.status() == Status.EXACT
                        && row.order().isEmpty()
                        && row.error().orElseThrow() < 1e-11);
        assertThat(results.grid("perturbed").scheme("GG").status()).isEqualTo(Status.OK);
    }

    @Test
    void everySchemeButGreenGaussSolvesTheLinearProblemExactlyUnderEachKindOfBoundary() {
        Problem mixed = CaseFile.parse("mixed", """
                equation.exact = "1 + 2*x - 3*y"
                boundary.left.value = "1 - 3*y"
                boundary.bottom.normal-gradient = 3
                boundary.top.flux-in = -3
                boundary.right = { transfer = 4, ambient = "3.5 - 3*y" }
                """);
        Results results = Study.create()
                .grids(GridFamily.PERTURBED, GridFamily.PATCHED, GridFamily.named("perturbed-tri-random"))
                .levels(2, 2)
                .schemes(CONSISTENT)
                .problems(mixed, Problems.LINEAR)
                .run();
        assertThat(results.rows()).allMatch(row -> row.status() == Status.EXACT);
        assertThat(results.quantity(Quantity.SOLUTION).rows())
                .isNotEmpty()
                .allMatch(row -> row.error().orElseThrow() < 1e-9);
    }

    @Test
    void aSmallTrueErrorIsNotCalledExact() {
        Results results = SMALL.fields(Fields.parse("1e-30*tanh(x)*y"), Fields.parse("x + 1e-9*x^3*y"))
                .run();
        assertThat(results.rows()).allMatch(row -> row.status() == Status.OK);
    }

    @Test
    void aProblemGivesTheStandaloneGradientBesideEveryQuantityOfItsSolution() {
        Results results = SMALL.problems(Problems.TANH)
                .fields(Fields.TANH)
                .wallClosures(WallClosure.LINEAR, WallClosure.QUADRATIC)
                .run();
        assertThat(results.rows().stream().map(Row::quantity).distinct())
                .containsExactly(
                        Quantity.GRADIENT,
                        Quantity.SOLUTION,
                        Quantity.SOLUTION_GRADIENT,
                        Quantity.WALL_FLUX,
                        Quantity.TRUNCATION);
        assertThat(results.quantity(Quantity.GRADIENT).series())
                .hasSize(3)
                .allMatch(row -> row.method().isEmpty());
        Results quadratic = results.wallClosure(WallClosure.QUADRATIC);
        assertThat(quadratic.quantity(Quantity.SOLUTION).order()).isGreaterThan(1.6);
        assertThat(quadratic.quantity(Quantity.WALL_FLUX).order()).isGreaterThan(0.8);
        assertThat(quadratic.quantity(Quantity.SOLUTION_GRADIENT).order()).isGreaterThan(0.8);
        assertThatThrownBy(() -> results.quantity(Quantity.SOLUTION).error())
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("wall_closure");
    }

    @Test
    void anOptionMultipliesOnlyTheGridsThatUseIt() {
        Results results = SMALL.grids(GridFamily.CARTESIAN)
                .levels(2, 2)
                .seeds(1, 2)
                .fields(Fields.TANH)
                .run()
                .subset(Subset.ALL)
                .norm(Norm.MEAN);
        assertThat(results.grid("cartesian").rows())
                .singleElement()
                .matches(row -> row.seed().isEmpty());
        assertThat(results.grid("perturbed").rows())
                .hasSize(2)
                .extracting(Row::error)
                .doesNotHaveDuplicates();
    }

    @Test
    void aSchemeOfOnesOwnWorksInGradientsAndSolves() {
        GradientScheme mine = GradientScheme.projection("mine", Stencil.FACES, (n, v) -> v.set(n.rx(), n.ry()));
        Results results = SMALL.schemes(mine, GradientScheme.leastSquares(0))
                .problems(Problems.TANH)
                .run();
        for (Quantity quantity : List.of(Quantity.GRADIENT, Quantity.SOLUTION)) {
            assertThat(results.scheme(mine).quantity(quantity).error())
                    .isCloseTo(results.scheme("LS(0)").quantity(quantity).error(), within(1e-10));
        }
    }

    @Test
    void twoSchemesOfOneNameAreRefused() {
        Study study = SMALL.fields(Fields.TANH)
                .schemes(FLAT, GradientScheme.projection("flat", Stencil.FACES, (n, v) -> v.set(n.rx(), n.ry())));
        assertThatThrownBy(study::run).isInstanceOf(InputException.class).hasMessageContaining("name of its own");
    }

    @Test
    void aDegenerateCaseIsARowThatNamesItsCellAndTheStudyGoesOn() {
        Results results = SMALL.schemes(FLAT, GradientScheme.taylorGauss(2))
                .problems(Problems.TANH)
                .run();
        assertThat(results.scheme(FLAT).rows())
                .hasSameSizeAs(results.scheme("TG(2)").rows())
                .allMatch(
                        row -> row.status() == Status.DEGENERATE && row.error().isEmpty())
                .allMatch(row -> row.reason().orElseThrow().contains("cell 0"));
        assertThat(results.scheme("TG(2)").rows()).allMatch(row -> row.status() == Status.OK);
        assertThatThrownBy(
                        () -> results.scheme(FLAT).quantity(Quantity.GRADIENT).error())
                .isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void aSolveThatDidNotConvergeShowsNoError() {
        Results results =
                SMALL.levels(4, 4).problems(Problems.TANH).maxIterations(2).run();
        assertThat(results.where(row -> row.method().isPresent()).rows())
                .isNotEmpty()
                .allMatch(row -> row.status() == Status.NOT_CONVERGED
                        && row.error().isEmpty()
                        && row.iterations().isPresent());
        assertThat(results.quantity(Quantity.GRADIENT).status()).isEqualTo(Status.OK);
    }

    @Test
    void aGridWhoseProgramIsMissingIsSkipped() {
        Results results = SMALL.grid("absent", level -> {
                    throw new MissingProgramException("Install it.");
                })
                .problems(Problems.TANH)
                .run();
        assertThat(results.grid("absent").rows())
                .isNotEmpty()
                .allMatch(row -> row.status() == Status.SKIPPED && row.cells().isEmpty());
        assertThat(results.grid("perturbed").rows()).isNotEmpty().allMatch(row -> row.status() == Status.OK);
    }

    @Test
    void eachMeshIsMadeOnceForAllSchemesCasesAndCentres() {
        AtomicInteger made = new AtomicInteger();
        Results results = Study.create()
                .grid("counted", level -> {
                    made.incrementAndGet();
                    return GridFamily.PERTURBED.level(level);
                })
                .levels(1, 2)
                .centres(CentreRule.CENTROID, CentreRule.AVERAGE)
                .schemes("GG,TG(2)")
                .fields(Fields.LINEAR)
                .problems(Problems.TANH, Problems.HARMONIC)
                .run();
        assertThat(made).hasValue(2);
        Results gauss = results.scheme("GG").caseName("linear");
        assertThat(gauss.centre(CentreRule.CENTROID).error())
                .isNotEqualTo(gauss.centre(CentreRule.AVERAGE).error());
    }

    @Test
    void rowsAreTheSameBitForBitWithAnyNumberOfThreads() {
        Study study = SMALL.grids(GridFamily.HARC)
                .grid("several chunks", level -> Grids.rectangle(0, 1, 0, 1, 45 * level, 45 * level))
                .schemes("TG(1)")
                .problems(Problems.TANH);
        assertThat(rowsWith(3, study)).isEqualTo(rowsWith(1, study));
    }

    private static List<Row> rowsWith(int threads, Study study) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(study::run).join().rows();
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void theStandaloneGradientOfAProblemKeepsToItsRegions() {
        Problem kinked = CaseFile.parse("kinked", """
                equation = {exact = "if(x < 0.5, x, 10*x - 4.5)", diffusivity = 1}
                region.left = {where = "x < 0.5", diffusivity = 10}
                """);
        Study study = Study.create().grids(GridFamily.CARTESIAN).levels(2, 2).schemes("LS(2)");
        Results alone = study.fields(kinked.exact().orElseThrow()).run();
        assertThat(alone.norm(Norm.MAX).error()).isCloseTo(9.0 / 4, within(1e-12));
        assertThat(study.problems(kinked).run().quantity(Quantity.GRADIENT).status())
                .isEqualTo(Status.EXACT);
    }
}
