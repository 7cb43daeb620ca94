package org.fvgrad.validation.internal.judge;

import java.util.List;
import java.util.Optional;
import org.fvgrad.fvm.Solution;
import org.fvgrad.fvm.Solver;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.PosedProblem;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Reading;
import org.fvgrad.validation.internal.plan.Footprint;
import org.fvgrad.validation.internal.plan.Memory;

/**
 * The problem on a level's mesh, solved by our default.
 *
 * @param obstacle why there is no solution; otherwise empty
 */
public record OurSolve(Optional<PosedProblem> posed, Optional<Solution> solution, String obstacle) {
    public static final Solver DEFAULT = Solver.with(GradientScheme.defaultScheme());

    /** Where the problem is not known. */
    static final OurSolve NONE = new OurSolve(Optional.empty(), Optional.empty(), "");

    static OurSolve of(Problem problem, GivenLevel level) {
        if (level.mesh().isEmpty()) {
            return new OurSolve(Optional.empty(), Optional.empty(), "A table has no mesh; give it with --meshes.");
        }
        if (problem.timeline().isPresent()) {
            return new OurSolve(
                    Optional.empty(),
                    Optional.empty(),
                    "The problem is one in time, and your steps are not known: 'fvgrad study' runs it.");
        }
        Optional<PosedProblem> posed = Optional.empty();
        try {
            requireMemory(level.given().name(), level.mesh().get());
            posed = Optional.of(problem.on(level.mesh().get()));
            Solution solution = DEFAULT.solve(posed.get().equation());
            return solution.converged()
                    ? new OurSolve(posed, Optional.of(solution), "")
                    : new OurSolve(
                            posed,
                            Optional.empty(),
                            "It does not converge on " + level.given().name() + ".");
        } catch (InputException e) {
            // The user's errors need only the formula, so a mesh without the problem's names is no reason to stop.
            return new OurSolve(
                    posed, Optional.empty(), String.valueOf(e.getMessage()).replace('\n', ' '));
        }
    }

    /** Throws an InputException if a solve on this mesh would not fit. */
    public static void requireMemory(String name, Mesh mesh) {
        Memory.require(
                name, mesh.cells(), Footprint.SOLVE.with(DEFAULT.scheme()).on(mesh));
    }

    boolean levelIsFree() {
        return posed.filter(problem -> problem.equation().levelIsFree()).isPresent();
    }

    /** The positions of the problem's own probes. */
    List<List<Double>> probes() {
        return solution.map(solved -> posed.orElseThrow().probes(solved)).orElse(List.<Reading.Probe>of()).stream()
                .map(probe -> probe.z().isPresent()
                        ? List.of(probe.x(), probe.y(), probe.z().getAsDouble())
                        : List.of(probe.x(), probe.y()))
                .toList();
    }
}
