package org.fvgrad.problems.internal.posing;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.InputPlace;
import org.fvgrad.problems.internal.posing.Statement.Terms;

/** Refuses a problem whose vectors, tensors or formulas are of another dimension than the mesh. */
public final class DimensionFit {
    private DimensionFit() {}

    public static void require(Statement statement, int dimension) {
        boolean plane = dimension == 2;
        List<Formula> flow = statement.flow().formulas();
        if (statement.flow() instanceof FlowFormula.StreamFunction && !plane) {
            throw flow.get(0)
                    .origin()
                    .error("There is no stream function on a 3D mesh. Give velocity = [u, v, w], or take a 2D grid.");
        }
        if (statement.flow() instanceof FlowFormula.Velocity && !flow.isEmpty()) {
            require(flow.get(0).origin(), "velocity", flow.size(), dimension, plane ? "[u, v]" : "[u, v, w]");
        }
        statement
                .allTerms()
                .map(Terms::diffusivity)
                .filter(Objects::nonNull)
                .filter(DiffusivityFormula::isTensor)
                .forEach(gamma -> require(
                        gamma.origin(),
                        "diffusivity tensor",
                        gamma.rows().size(),
                        dimension,
                        dimension + " rows of " + dimension));
        Stream.concat(
                        statement.probes().stream(),
                        statement.extensions().lines().stream().flatMap(line -> Stream.of(line.from(), line.to())))
                .forEach(probe ->
                        require(probe.origin(), "probe", probe.dimension(), dimension, plane ? "[x, y]" : "[x, y, z]"));
        statement.formulas().forEach(formula -> formula.requireFit(dimension));
        Statement.Turning axis = statement.extensions().axis();
        if (axis != null && !plane) {
            throw axis.origin()
                    .error("An axis turns a 2D mesh, and this one is 3D. Leave the axis out, or take a 2D grid.");
        }
    }

    private static void require(InputPlace origin, String what, int written, int dimension, String form) {
        if (written != dimension) {
            throw origin.error("The " + what + " is " + written + "D, but the mesh is " + dimension + "D. Give " + form
                    + ", or take a " + written + "D grid.");
        }
    }
}
