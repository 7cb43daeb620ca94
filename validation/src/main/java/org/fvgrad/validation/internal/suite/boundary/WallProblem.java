package org.fvgrad.validation.internal.suite.boundary;

import java.util.List;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.problems.CaseFile;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.Fields;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;

/** A kind of problem, with its form on ordinary and on thin grids. */
record WallProblem(String label, Problem ordinary, Problem thin) {
    static final WallProblem DIRICHLET = new WallProblem("Dirichlet", Problems.TANH, Problems.RADIAL);

    /** The Neumann walls are those across which the solution curves most. */
    static final WallProblem NEUMANN =
            new WallProblem("Neumann", neumann(Fields.TANH, "top", "right"), neumann(Fields.RADIAL, "bottom"));

    static final WallProblem CONVECTED =
            new WallProblem("Dirichlet, convection", Problems.CONVECTED_TANH, Problems.BOUNDARY_LAYER);

    static final WallProblem LINEAR =
            new WallProblem("linear", neumann(Fields.LINEAR, "bottom"), neumann(Fields.LINEAR, "bottom"));

    static final List<WallProblem> OF_DIFFUSION = List.of(DIRICHLET, NEUMANN);

    Problem on(GridFamily grid) {
        return grid.isThin() ? thin : ordinary;
    }

    private static Problem neumann(Field exact, String... walls) {
        StringBuilder text = new StringBuilder("equation.exact = '" + exact.formula() + "'\n");
        for (String wall : walls) {
            text.append("boundary." + wall + ".normal-gradient = 'exact'\n");
        }
        return CaseFile.parse(exact.name() + "-neumann", text.toString());
    }
}
