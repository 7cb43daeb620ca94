package org.fvgrad.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.CaseFile;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;
import org.fvgrad.validation.Finding.Kind;
import org.junit.jupiter.api.Test;

class VerificationTest {
    private static final Mesh COARSE = GridFamily.PERTURBED.level(2);

    private static Verification of(GridFamily family, Function<Mesh, double[]> values) {
        Verification verification = Verification.create();
        for (int level : new int[] {3, 1, 2}) {
            Mesh mesh = family.level(level);
            verification = verification.cellValues(mesh, values.apply(mesh));
        }
        return verification;
    }

    /** x + y, with an error of the given order. */
    private static Verification ofOrder(double order) {
        return of(
                        GridFamily.CARTESIAN,
                        mesh -> mesh.sample((x, y) -> x + y + Math.pow(mesh.spacing(), order) * Math.sin(x)))
                .exact("x + y");
    }

    @Test
    void theRowsOfOurOwnSolutionAreThoseOfAStudy() {
        Results study = Study.create()
                .grids(GridFamily.PATCHED)
                .levels(1, 3)
                .problems(Problems.TANH)
                .run()
                .quantity(Quantity.SOLUTION);
        Results verified = of(
                        GridFamily.PATCHED,
                        mesh -> Problems.TANH.solve(Planted.SOUND, mesh).values())
                .problem(Problems.TANH)
                .run()
                .results();
        Function<Row, List<?>> numbers = row -> List.of(row.level(), row.subset(), row.norm(), row.h());
        assertThat(verified.where(row -> row.target().isEmpty()).rows()).zipSatisfy(study.rows(), (own, theirs) -> {
            assertThat(numbers.apply(own)).isEqualTo(numbers.apply(theirs));
            assertThat(own.error().orElseThrow()).isCloseTo(theirs.error().orElseThrow(), within(1e-15));
        });
        assertThat(verified.subset(Subset.BOUNDARY).order())
                .isCloseTo(study.subset(Subset.BOUNDARY).order(), within(1e-9));
    }

    @Test
    void aBoundaryHasRowsOfItsOwn() {
        Results rows = ofOrder(1).run().results();
        assertThat(rows.target("right").error()).isCloseTo(Math.sin(31.0 / 32) / 16, within(1e-15));
        assertThat(rows.target("right").row().subset()).contains(Subset.BOUNDARY);
    }

    @Test
    void theGateAllowsAShortfallOfPointOneFive() {
        ofOrder(1.86).assertOrder(2);
        ofOrder(3).assertOrder(2);
        assertThatThrownBy(() -> ofOrder(1.84).assertOrder(2))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("Failed: the fitted order, 1.84");
        assertThat(ofOrder(1).run().passed()).isTrue();
    }

    @Test
    void exactResultsPassButRoundedOnesShowNothing() {
        of(GridFamily.PERTURBED, mesh -> mesh.sample((x, y) -> x + y))
                .exact("x + y")
                .assertOrder(2);
        Assessment rounded = of(GridFamily.PERTURBED, mesh -> Planted.rounded(mesh.sample((x, y) -> x + y), 3))
                .exact("x + y")
                .expectOrder(2)
                .run();
        assertThat(rounded.passed()).isFalse();
        assertThat(rounded.order()).isEmpty();
        assertThat(Planted.troubles(rounded)).containsExactly(Kind.DIGITS);
    }

    @Test
    void valuesAtNodesAreJudgedThere() {
        Verification verification = Verification.create().exact("x*y*z");
        for (int level = 1; level <= 2; level++) {
            Mesh mesh = GridFamily.PERTURBED_3D.level(level);
            verification = verification.nodeValues(
                    mesh,
                    IntStream.range(0, mesh.nodes())
                            .mapToDouble(node -> mesh.nodeX(node) * mesh.nodeY(node) * mesh.nodeZ(node)
                                    + (mesh.isBoundaryNode(node) ? 0 : Math.pow(mesh.spacing(), 2)))
                            .toArray());
        }
        Results rows = verification.run().results();
        assertThat(rows.subset(Subset.INTERIOR).order()).isCloseTo(2, within(1e-9));
        assertThat(rows.subset(Subset.BOUNDARY).status()).isEqualTo(Status.EXACT);
        assertThat(rows.error()).isCloseTo(343.0 / 729 / 64, within(1e-15));
    }

    @Test
    void withoutAnExactSolutionTheMeanAndTheProbesAreExtrapolated() {
        Results rows = of(GridFamily.CARTESIAN, mesh -> mesh.sample((x, y) -> x * y + Math.pow(mesh.spacing(), 2)))
                .probe(0.3, 1)
                .run()
                .results();
        assertThat(rows.target("mean").row().convergence().orElseThrow().extrapolated())
                .hasValueCloseTo(0.25, within(1e-12));
        assertThat(rows.target("(0.3, 1)").row().convergence().orElseThrow().extrapolated())
                .hasValueCloseTo(0.3, within(1e-12));
        assertThat(rows.target("(0.3, 1)").order()).isCloseTo(2, within(1e-9));
    }

    @Test
    void aConstantThatTheProblemLeavesFreeIsNoError() {
        Problem insulated = CaseFile.parse("insulated", """
                [equation]
                exact = "cos(pi*x)*cos(pi*y)"
                [default-boundary]
                flux-in = 0
                """);
        of(
                        GridFamily.CARTESIAN,
                        mesh -> Arrays.stream(
                                        insulated.solve(Planted.SOUND, mesh).values())
                                .map(phi -> phi + 7)
                                .toArray())
                .problem(insulated)
                .assertOrder(2);
    }

    @Test
    void theExactSolutionIsTakenAtTheTimeOfTheResults() {
        Verification moving = ofOrder(2).exact("x + 2*t*y");
        moving.time(0.5).assertOrder(2);
        assertThat(moving.time(1).run().order().orElseThrow()).isLessThan(0.5);
        refused(moving, "--time");
    }

    @Test
    void badInputGetsItsCause() {
        double[] values = COARSE.sample((x, y) -> x * x);
        Verification one = Verification.create().exact("x").cellValues(COARSE, values);
        refused(Verification.create(), "no results");
        refused(one.expectOrder(2), "A single level has no order");
        refused(one.cellValues(COARSE, values), "the same mesh");
        refused(of(GridFamily.CARTESIAN, mesh -> mesh.sample((x, y) -> x)).expectOrder(2), "needs an exact solution");
        refused(one.cellValues(GridFamily.CARTESIAN_3D.level(0), new double[8]), "is 3D");
        refused(one.exact("z"), "z");
        refused(one.probe(2, 2), "outside");
        refused(one.probe(0.5, 0.5, 0.5), "3 coordinates");
        assertThatThrownBy(() -> one.cellValues(COARSE, new double[5]))
                .hasMessageContaining("5 values, but the mesh has 64 cells");
        values[9] = Double.NaN;
        assertThatThrownBy(() -> one.cellValues(COARSE, values)).hasMessageContaining("NaN in cell 9");
        assertThat(one.run().toString()).contains("A single level gives no order");
    }

    private static void refused(Verification verification, String cause) {
        assertThatThrownBy(verification::run).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }

    @Test
    void aSuiteRunsFromJava() {
        Validation quick = Validation.run("quick");
        assertThat(quick.passed()).isTrue();
        assertThat(quick.checks()).isNotEmpty().allMatch(check -> check.suite().equals("quick"));
        assertThat(quick.results().rows()).isNotEmpty();
        assertThatThrownBy(() -> Validation.run("quack")).hasMessageContaining("Did you mean 'quick'");
    }

    @Test
    void aboutAnAxisTheMeanIsThatOfTheBody() {
        Problem turned = CaseFile.parse("turned", "grid.axis = 'y'\ndefault-boundary.value = 0");
        Results rows = of(GridFamily.CARTESIAN, mesh -> mesh.sample((x, y) -> x))
                .problem(turned)
                .run()
                .results();
        // The midpoint rule for the integral of 2 x^2.
        assertThat(rows.target("mean").row().value()).hasValueCloseTo(2.0 / 3 - 1.0 / 6 / 256, within(1e-12));
    }

    @Test
    void anOrderThatIsLostInTimeGetsAWordOnTheSteps() {
        assertThat(ofOrder(1).exact("x + 2*t*y").time(0.5).run().toString()).contains("the step shrinks with h");
        assertThat(ofOrder(1).run().toString()).doesNotContain("step");
    }
}
