package org.fvgrad.problems.internal.posing;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.InputPlace;
import org.fvgrad.problems.internal.posing.Statement.Boundary;
import org.fvgrad.problems.internal.posing.Statement.Region;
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
        terms(statement)
                .map(Terms::diffusivity)
                .filter(Objects::nonNull)
                .filter(DiffusivityFormula::isTensor)
                .forEach(gamma -> require(
                        gamma.origin(),
                        "diffusivity tensor",
                        gamma.rows().size(),
                        dimension,
                        dimension + " rows of " + dimension));
        statement
                .probes()
                .forEach(probe ->
                        require(probe.origin(), "probe", probe.dimension(), dimension, plane ? "[x, y]" : "[x, y, z]"));
        formulas(statement).forEach(formula -> formula.requireFit(dimension));
    }

    private static void require(InputPlace origin, String what, int written, int dimension, String form) {
        if (written != dimension) {
            throw origin.error("The " + what + " is " + written + "D, but the mesh is " + dimension + "D. Give " + form
                    + ", or take a " + written + "D grid.");
        }
    }

    private static Stream<Terms> terms(Statement statement) {
        return Stream.concat(
                Stream.of(statement.terms()), statement.regions().stream().map(Region::terms));
    }

    private static Stream<Formula> formulas(Statement statement) {
        Stream<Condition> conditions = Stream.concat(
                statement.boundaries().stream().map(Boundary::condition), Stream.ofNullable(statement.otherwise()));
        return Stream.of(
                        Stream.ofNullable(statement.exact()),
                        statement.flow().formulas().stream(),
                        terms(statement)
                                .flatMap(terms -> Stream.ofNullable(terms.diffusivity()))
                                .flatMap(DiffusivityFormula::formulas),
                        terms(statement).flatMap(terms -> Stream.of(terms.source(), terms.reaction(), terms.value())),
                        conditions.flatMap(condition -> Stream.of(condition.given(), condition.transfer())),
                        statement.regions().stream()
                                .map(region -> region.cells().where()),
                        statement.boundaries().stream()
                                .map(boundary -> boundary.faces().where()))
                .flatMap(some -> some)
                .filter(Objects::nonNull);
    }
}
