package org.fvgrad.validation.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.fvgrad.fvm.Solution;
import org.fvgrad.problems.PosedProblem;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.internal.rows.Measurement;
import org.fvgrad.validation.internal.rows.Measurement.OfError;

/**
 * What halving the step in time does to a solution. Both runs have the same error in space, so their difference shows
 * the order in time on any mesh, and needs no exact solution.
 */
final class StepChanges {
    private StepChanges() {}

    /** The measurements of a converged solution, with the changes. Errors that are not known get rows for them. */
    static List<Measurement> addTo(
            List<Measurement> measured, Subsets subsets, PosedProblem posed, Solution coarse, Solution fine) {
        double[] before = coarse.values();
        double[] after = fine.values();
        Norms values = Norms.overCells(subsets, cell -> Math.abs(after[cell] - before[cell]));
        Norms gradients = Norms.overCells(subsets, cell -> Lengths.between(coarse.gradient(), fine.gradient(), cell));
        Norms fluxes = Norms.overWalls(subsets.mesh(), posed, face -> {
            double change = Math.abs(fine.diffusiveFlux(face) - coarse.diffusiveFlux(face));
            return change <= fine.fluxUncertainty(face) + coarse.fluxUncertainty(face)
                    ? 0
                    : change / posed.wallArea(face);
        });
        boolean noise = values.max() <= SolutionErrors.explained(fine);
        Map<Object, Measurement> rows = new LinkedHashMap<>();
        measured.forEach(one -> rows.put(one.identity(), one));
        Stream.of(
                        values.measurements(Quantity.SOLUTION, Norms.ZERO::of),
                        gradients.measurements(Quantity.SOLUTION_GRADIENT, Norms.ZERO::of),
                        fluxes.measurements(Quantity.WALL_FLUX, Norms.ZERO::of))
                .flatMap(List::stream)
                .map(OfError.class::cast)
                .forEach(change -> {
                    OfError row = rows.get(change.identity()) instanceof OfError known
                            ? known
                            : new OfError(
                                    change.quantity(),
                                    change.subset(),
                                    change.norm(),
                                    OptionalDouble.empty(),
                                    Status.OK);
                    rows.put(change.identity(), row.withStepChange(noise ? OptionalDouble.of(0) : change.error()));
                });
        return List.copyOf(rows.values());
    }
}
