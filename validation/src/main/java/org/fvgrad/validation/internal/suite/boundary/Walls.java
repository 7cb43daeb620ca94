package org.fvgrad.validation.internal.suite.boundary;

import java.util.List;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.problems.CaseFile;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.Fields;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;

/** A kind of problem, with its form on ordinary and on thin grids. */
record Walls(String label, Problem ordinary, Problem thin) {
    static final Walls DIRICHLET = new Walls("Dirichlet", Problems.TANH, Problems.RADIAL);

    /** The Neumann walls are those across which the solution curves most. */
    static final Walls NEUMANN =
            new Walls("Neumann", neumann(Fields.TANH, "top", "right"), neumann(Fields.RADIAL, "bottom"));

    static final Walls CONVECTED = new Walls("Dirichlet, convection", Problems.CONVECTED_TANH, Problems.BOUNDARY_LAYER);

    static final Walls LINEAR = new Walls("linear", neumann(Fields.LINEAR, "bottom"), neumann(Fields.LINEAR, "bottom"));

    static final List<Walls> OF_DIFFUSION = List.of(DIRICHLET, NEUMANN);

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
