package org.fvgrad.validation.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fvgrad.gradients.DegenerateStencilException;
import org.fvgrad.grids.MissingProgramException;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.internal.rows.ExperimentOutcome;

/**
 * Heavy work of a suite that is not a case of a study.
 *
 * @param name different for different work, across all suites
 * @param cells the size of its largest mesh, which decides whether other work runs beside it
 */
public record Experiment(String name, long cells, Supplier<double[]> work) implements Task {
    @Override
    public long cost() {
        return (cells + 1) * Case.SOLVE_COST;
    }

    public ExperimentOutcome run() {
        try {
            return new ExperimentOutcome(
                    name,
                    Status.OK,
                    Optional.empty(),
                    Arrays.stream(work.get()).boxed().toList());
        } catch (MissingProgramException e) {
            return new ExperimentOutcome(name, Status.SKIPPED, Optional.ofNullable(e.getMessage()), List.of());
        } catch (DegenerateStencilException e) {
            return new ExperimentOutcome(name, Status.DEGENERATE, Optional.ofNullable(e.getMessage()), List.of());
        }
    }
}
