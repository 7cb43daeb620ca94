package org.fvgrad.validation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.Limiter;
import org.fvgrad.fvm.Outflow;
import org.fvgrad.fvm.SolverMethod;
import org.fvgrad.fvm.TimeScheme;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.grids.CentreRule;

/**
 * One measurement of a study: a line of {@code results.csv}, typed. What does not apply is empty. Only fvgrad
 * implements this interface, and later releases may add to it.
 */
public interface Row {
    /** The grid family, or the name of the mesh file. */
    String grid();

    /** The name that all levels of this grid share: the family, or the first and last file of a series. */
    String series();

    /** The level; for a file, its place in the series, from 1. */
    int level();

    /** The number of cells; empty if the grid was skipped. */
    OptionalInt cells();

    /** The spacing, sqrt(area / cells) or cbrt(volume / cells); empty if the grid was skipped. */
    OptionalDouble h();

    /** The name of the gradient scheme. */
    String scheme();

    /** The name of the scheme in boundary cells, if they have their own. */
    Optional<String> boundaryScheme();

    /** The name of the field or the problem. */
    String caseName();

    /** The seed of a random grid. */
    OptionalLong seed();

    /** The rule for the cell centres; empty for a mesh that came with its own. */
    Optional<CentreRule> centre();

    /** The aspect ratio of a thin grid. */
    OptionalDouble aspectRatio();

    /** How far the nodes of a perturbed grid move, in spacings. */
    OptionalDouble amplitude();

    /** Whether stencils hold the boundary faces. */
    BoundaryFaces boundaryFaces();

    /** The arithmetic. */
    Precision precision();

    /** The diffusive flux of a solve. */
    Optional<DiffusionScheme> diffusion();

    /** The wall closure of a solve. */
    Optional<WallClosure> wallClosure();

    /** The convection scheme of a solve. */
    Optional<ConvectionScheme> convection();

    /** The limiter of a solve. */
    Optional<Limiter> limiter();

    /** The outflow rule of a solve. */
    default Optional<Outflow> outflow() {
        return Optional.empty();
    }

    /** The linear solver of a solve. */
    Optional<SolverMethod> method();

    /** The scheme of a solve in time. */
    default Optional<TimeScheme> timeScheme() {
        return Optional.empty();
    }

    /** The number of steps of a solve in time. */
    default OptionalInt steps() {
        return OptionalInt.empty();
    }

    /** The end time of a solve in time, at which its rows are measured. */
    default OptionalDouble time() {
        return OptionalDouble.empty();
    }

    /**
     * In a study of {@linkplain Study#steps several numbers of steps}: how much halving the step changes the quantity,
     * in this row's norm. It is 0 where the solver's tolerance explains it.
     */
    default OptionalDouble stepChange() {
        return OptionalDouble.empty();
    }

    /** What is measured. */
    Quantity quantity();

    /** The cells that the error is taken over; empty for a probe or a flux. */
    Optional<Subset> subset();

    /** The norm of the error; empty for a probe or a flux. */
    Optional<Norm> norm();

    /** The error, not normalised; empty if the case gave no result or has no exact solution. */
    OptionalDouble error();

    /**
     * The observed order ln(e₁/e₂)/ln(h₁/h₂) against the level before, if both have the status {@code ok}. For a probe
     * or a flux, the order that this level and the two before it show. In a study of several numbers of steps, it is
     * the order of the {@link #stepChange} against the step.
     */
    OptionalDouble order();

    /** The iterations of a solve, converged or not. */
    OptionalInt iterations();

    /** The final residual of a solve, converged or not. */
    OptionalDouble residual();

    /** How far a converged solve is from balancing its sources and boundary fluxes. */
    OptionalDouble imbalance();

    /** What is suspect about a solve: see {@link org.fvgrad.fvm.Solution#warnings}. All its rows have the same. */
    default List<String> warnings() {
        return List.of();
    }

    /** Whether the row holds a result. */
    Status status();

    /** Why the case is degenerate or skipped, or at what time its solve failed. */
    Optional<String> reason();

    /** The position of a probe, or the boundary of a flux or of an error that is taken along one. */
    Optional<String> target();

    /** The value of a probe or a flux. */
    OptionalDouble value();

    /** How a probe or a flux converges, from the third level on. */
    Optional<GridConvergence> convergence();
}
