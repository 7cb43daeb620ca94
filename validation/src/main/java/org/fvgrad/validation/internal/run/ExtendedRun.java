package org.fvgrad.validation.internal.run;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.gradients.internal.precision.ExtendedGradient;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.ExtendedArray;
import org.fvgrad.grids.internal.ExtendedMesh;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.internal.plan.Case;
import org.fvgrad.validation.internal.plan.GridLevel;
import org.fvgrad.validation.internal.rows.CaseOutcome;
import org.fvgrad.validation.internal.rows.Orders;

/** Gradients in extended precision on one mesh. Its geometry is computed once, and each field is sampled once. */
public final class ExtendedRun {
    /** The result and the exact gradient are rounded to double, so a relative error below this is not resolved. */
    private static final double RESOLUTION = 64 * Exact.ROUND_OFF;

    private final ExtendedMesh geometry;
    private final Subsets subsets;
    private final Map<String, Sampled> fields = new HashMap<>();

    public ExtendedRun(GridLevel grid, Mesh mesh) {
        geometry = grid instanceof GridLevel.Generated generated
                ? ExtendedMesh.of(mesh, generated.family(), generated.level(), generated.options())
                : ExtendedMesh.of(mesh);
        // The exact gradient belongs at the true centroids, which the rules in global coordinates can miss by far.
        subsets = new Subsets(mesh.centreRule() == CentreRule.AVERAGE ? mesh : mesh.withCentres(CentreRule.CENTROID));
    }

    private record Sampled(Exact exact, ExtendedArray values, Norms gradientSize) {}

    private Sampled sampled(Field field) {
        return fields.computeIfAbsent(field.name(), name -> {
            Exact exact = new Exact(subsets, field.on(subsets.mesh()));

            return new Sampled(exact, geometry.sample(Formula.of(field)::at), Norms.overCells(subsets, exact::slope));
        });
    }

    /** The mesh on whose centres the gradients are given. */
    public Mesh mesh() {
        return subsets.mesh();
    }

    public VectorField gradient(Case.OfField one) {
        Sampled field = sampled(one.field());
        return new ExtendedGradient(one.gradient().scheme()).apply(geometry, field.values, field.exact.gradient);
    }

    /** The rows of a gradient that {@link #gradient} gave. */
    public Results results(Case.OfField one, VectorField gradient) {
        return Orders.results(List.of(measure(one, gradient)));
    }

    /** Runs cases of one field whose schemes have one stencil. */
    void runTogether(List<Case.OfField> cases, BiConsumer<Case, CaseOutcome> sink) {
        Sampled field = sampled(cases.get(0).field());
        List<GradientScheme> schemes =
                cases.stream().map(one -> one.gradient().scheme()).toList();
        List<Optional<VectorField>> found;
        try {
            found = ExtendedGradient.together(schemes, geometry, field.values, field.exact.gradient);
        } catch (InputException ofTheStencil) {
            found = Collections.nCopies(cases.size(), Optional.empty());
        }
        for (int i = 0; i < cases.size(); i++) {
            Case.OfField one = cases.get(i);
            // On its own, a degenerate scheme says where it fails.
            sink.accept(
                    one, found.get(i).map(gradient -> measure(one, gradient)).orElseGet(() -> run(one)));
        }
    }

    CaseOutcome run(Case.OfField one) {
        sampled(one.field());
        try {
            return measure(one, gradient(one));
        } catch (InputException ofTheScheme) {
            return Failures.degenerate(one, subsets, String.valueOf(ofTheScheme.getMessage()));
        }
    }

    private CaseOutcome measure(Case.OfField one, VectorField gradient) {
        Sampled field = sampled(one.field());
        return SingleCase.measure(
                one,
                field.exact,
                field.exact.errorsOf(gradient),
                (subset, norm) -> RESOLUTION * field.gradientSize.of(subset, norm));
    }
}
