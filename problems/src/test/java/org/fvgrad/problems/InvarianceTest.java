package org.fvgrad.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.fvgrad.fvm.Solver;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.Mesh;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A problem with every kind of term and condition has the same answer in any frame and any numbering. */
class InvarianceTest {
    /** Stated in the coordinates p and q of the unit square, which is turned, scaled and shifted. */
    private static final String CASE = """
            [define]
            angle = %s
            size = %s
            x0 = %s
            y0 = %s
            c = "cos(angle)"
            s = "sin(angle)"
            p = "(c*(x - x0) + s*(y - y0))/size"
            q = "(c*(y - y0) - s*(x - x0))/size"
            [equation]
            diffusivity = [["2*c^2 + s^2", "c*s"], ["c*s", "2*s^2 + c^2"]]
            stream-function = "3*q + p*q"
            reaction = "p/size^2"
            source = "sin(3*p + q)/size^2"
            [region.insert]
            where = "p + q > 1.2"
            diffusivity = "5 + q"
            [boundary]
            left.value = "q^2"
            right.normal-gradient = "q/size"
            top.flux-in = "p/size"
            bottom = {transfer = "4/size", ambient = "p"}
            [output]
            probes = [["x0 + size*(0.31*c - 0.42*s)", "y0 + size*(0.31*s + 0.42*c)"]]
            """;

    @ParameterizedTest
    @CsvSource({
        "perturbed, LS(2)",
        "perturbed-tri-random, LSX(2)",
        "patched, TG(2)",
        "elliptic, LSD(3)",
        "perturbed, AUTO",
        "elliptic-tri-random, AUTO"
    })
    void shiftingScalingTurningAndRenumberingChangeOnlyRoundOff(String family, String scheme) {
        Solver solver = Solver.with(GradientScheme.parse(scheme)).tolerance(1e-13);
        for (int seed = 1; seed <= 5; seed++) {
            Mesh mesh = GridFamily.named(family).level(2, GridOptions.DEFAULT.withSeed(seed));
            Solved plain = Solved.of(CaseFile.parse("plain", CASE.formatted(0, 1, 0, 0)), mesh, solver);

            Random random = new Random(seed * 7919L);
            double angle = random.nextDouble(2 * Math.PI);
            double size = Math.pow(10, random.nextDouble(-9, 9));
            double x0 = size * random.nextDouble(-20, 20);
            double y0 = size * random.nextDouble(-20, 20);
            double c = size * Math.cos(angle);
            double s = size * Math.sin(angle);
            Mesh moved = TestMeshes.mapped(mesh, (x, y) -> x0 + c * x - s * y, (x, y) -> y0 + s * x + c * y);
            Problem problem = CaseFile.parse("moved", CASE.formatted(angle, size, x0, y0));

            Solved turned = Solved.of(problem, moved, solver);
            assertThat(turned.solution().values())
                    .containsExactly(plain.solution().values(), within(1e-9));
            Solved shuffled = Solved.of(problem, TestMeshes.renumbered(moved, seed), solver);
            assertThat(shuffled.readings()).hasSize(5).containsExactly(plain.readings(), within(1e-8));
        }
    }
}
