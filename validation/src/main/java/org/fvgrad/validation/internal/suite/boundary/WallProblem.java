package org.fvgrad.validation.internal.suite.boundary;

import java.util.List;
import java.util.function.Function;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.problems.CaseFile;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.Fields;
import org.fvgrad.problems.Problem;
import org.fvgrad.validation.internal.suite.StandardProblems;

/** A kind of problem, with its form on ordinary and on thin grids. */
public record WallProblem(String label, Function<GridFamily, Problem> choice) {
    // The Neumann walls are those across which the solution curves most.
    private static final Problem ORDINARY_NEUMANN = neumann(Fields.TANH, "top", "right");
    private static final Problem THIN_NEUMANN = neumann(Fields.RADIAL, "bottom");
    private static final Problem LINEAR_NEUMANN = neumann(Fields.LINEAR, "bottom");

    static final WallProblem DIRICHLET = new WallProblem("Dirichlet", StandardProblems::diffusion);

    static final WallProblem NEUMANN =
            new WallProblem("Neumann", grid -> grid.isThin() ? THIN_NEUMANN : ORDINARY_NEUMANN);

    static final WallProblem CONVECTED = new WallProblem("Dirichlet, convection", StandardProblems::convection);

    static final WallProblem LINEAR = new WallProblem("linear", grid -> LINEAR_NEUMANN);

    static final List<WallProblem> OF_DIFFUSION = List.of(DIRICHLET, NEUMANN);

    Problem on(GridFamily grid) {
        return choice.apply(grid);
    }

    private static Problem neumann(Field exact, String... walls) {
        StringBuilder text = new StringBuilder("equation.exact = '" + exact.formula() + "'\n");
        for (String wall : walls) {
            text.append("boundary." + wall + ".normal-gradient = 'exact'\n");
        }
        return CaseFile.parse(exact.name() + "-neumann", text.toString());
    }
}
