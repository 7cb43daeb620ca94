package org.fvgrad.fvm.internal.result;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fvgrad.fvm.internal.flux.DiscreteSystem;
import org.fvgrad.fvm.internal.flux.Fluxes;
import org.fvgrad.fvm.internal.iteration.LinearIteration;
import org.fvgrad.fvm.internal.iteration.Outcome;
import org.fvgrad.fvm.internal.linear.Vectors;
import org.fvgrad.fvm.internal.terms.Medium;
import org.fvgrad.fvm.internal.terms.WallFaces;
import org.fvgrad.fvm.internal.terms.Zone;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Numbers;

/**
 * The fluxes of a solution, and whether they balance.
 *
 * <p>φ can be right to its last digit and a flux still wrong: in a good conductor, the differences that carry a small
 * flux lie below that digit. Where the fluxes are in doubt, the error of φ is solved for as a field of its own, and its
 * fluxes are added.
 */
public final class Balance {
    /** A flux may be wrong by this many tolerances, as a share of the fluxes round it, but need not beat the least. */
    private static final double TOLERANCES = 1e4;

    private static final double LEAST_DOUBT = 1e-9;
    /** Fluxes are printed to six digits. */
    private static final double VISIBLE = 1e-6;
    /** The true error of an iteration can be this many times its estimate. */
    private static final double MARGIN = 10;

    public final Fluxes fluxes;
    public final int iterations;
    /** The error that is left in the differences of φ. */
    public final double uncertainty;

    private final Medium medium;
    private final boolean refined;

    /** Measures a solution, and improves φ in place if its fluxes need that. */
    public static Balance of(DiscreteSystem system, LinearIteration iteration, double[] phi, Outcome outcome) {
        Medium medium = system.operator.medium;
        Balance first = new Balance(medium, system.measure(phi), outcome.iterations(), outcome.allowed(), false);
        double doubt = Math.max(LEAST_DOUBT, TOLERANCES * system.operator.options.tolerance());
        if (!outcome.converged() || !first.isInDoubt(outcome.error(), doubt)) {
            return first;
        }
        Fluxes unrefined = first.fluxes.kept();
        DiscreteSystem correction = system.correctionOf(phi);
        double[] delta = correction.initialGuess();
        Outcome refinement = iteration.run(correction, delta);
        if (!refinement.converged()) {
            return new Balance(medium, unrefined, first.iterations, first.uncertainty, false);
        }
        Fluxes fluxes = unrefined.plus(correction.measure(delta));
        Vectors.add(phi, 1, delta, 0, phi.length);
        return new Balance(medium, fluxes, outcome.iterations() + refinement.iterations(), refinement.allowed(), true);
    }

    private Balance(Medium medium, Fluxes fluxes, int iterations, double uncertainty, boolean refined) {
        this.medium = medium;
        this.fluxes = fluxes;
        this.iterations = iterations;
        this.uncertainty = uncertainty;
        this.refined = refined;
    }

    /** Each boundary answers for its own flux, down to the size that the poorest conductor could make it. */
    private boolean isInDoubt(double[] error, double doubt) {
        WallFaces walls = medium.walls;
        Mesh mesh = medium.mesh;
        if (!medium.level.floats() && Math.abs(imbalance()) > doubt * size()) {
            return true;
        }
        double[] wrong = new double[walls.size()];
        double[] sizes = new double[walls.size()];
        for (int face = 0; face < wrong.length; face++) {
            if (walls.condition(face).anchors() && !walls.is(Zone.Role.DEAD, face)) {
                wrong[face] =
                        walls.conductance[face] * Math.abs(error[mesh.cells() + face] - error[mesh.boundaryCell(face)]);
                sizes[face] = fluxes.size(face);
            }
        }
        DoubleSummaryStatistics gamma = IntStream.range(0, walls.size())
                .filter(face -> walls.diffusivity[face] > 0 && walls.is(Zone.Role.LIVE, face))
                .mapToDouble(face -> walls.diffusivity[face])
                .summaryStatistics();
        double floor = gamma.getCount() == 0 ? size() : size() * gamma.getMin() / gamma.getMax();
        double[] wrongByUser = medium.numbering.facesToUser(wrong);
        double[] sizesByUser = medium.numbering.facesToUser(sizes);
        return Arrays.stream(wrong).sum() > doubt * size()
                || medium.given.mesh().boundaries().stream()
                        .anyMatch(boundary -> boundary.members()
                                        .mapToDouble(face -> wrongByUser[face])
                                        .sum()
                                > doubt
                                        * Math.max(
                                                floor,
                                                boundary.members()
                                                        .mapToDouble(face -> sizesByUser[face])
                                                        .sum()));
    }

    /** The faces by which φ leaves the cells that are solved for: their outer ones, and those to held cells. */
    private IntStream exits() {
        WallFaces walls = medium.walls;
        return IntStream.range(0, walls.size())
                .filter(face -> walls.is(Zone.Role.LIVE, face)
                        && (!walls.isCut(face) || walls.condition(face).anchors()));
    }

    private double size() {
        return fluxes.turnover() + exits().mapToDouble(fluxes::size).sum();
    }

    /** What is supplied, less what reacts and what leaves. */
    public double imbalance() {
        return fluxes.produced()
                - exits().mapToDouble(face -> fluxes.leaving()[face]).sum();
    }

    /** What the held cells give to the others, and through their own walls. */
    public double heldSupply() {
        WallFaces walls = medium.walls;
        return IntStream.range(0, walls.outer)
                        .filter(face -> walls.is(Zone.Role.HELD, face) && !walls.isCut(face))
                        .mapToDouble(face -> fluxes.leaving()[face])
                        .sum()
                - exits().filter(walls::isCut)
                        .mapToDouble(face -> fluxes.leaving()[face])
                        .sum();
    }

    /** The error that the iteration and round-off may have left in the flux through a face. */
    public double uncertainty(int face, double value) {
        return (2 * medium.walls.conductance[face] + Math.abs(medium.walls.flow[face])) * uncertainty
                + Math.abs(medium.walls.flow[face]) * Math.ulp(value);
    }

    /** Tells of a visible imbalance, beyond what was added to the sources of a problem whose level floats. */
    public Optional<String> warning(double added) {
        // Where nothing should flow at all, what does is the error of a refined solution, and as large as its
        // imbalance.
        double noise = refined
                ? MARGIN * exits().mapToDouble(face -> uncertainty(face, 0)).sum()
                : 0;
        double missing = imbalance() + added;
        return Math.abs(missing) <= VISIBLE * size() + noise
                ? Optional.empty()
                : Optional.of("The fluxes do not balance: sources and boundaries differ by "
                        + Numbers.brief(Math.abs(missing)) + " in " + Numbers.brief(size())
                        + ", so their last digits are wrong. Lower the tolerance"
                        + (medium.terms.convects() ? ", or refine the mesh where the velocity jumps." : "."));
    }
}
