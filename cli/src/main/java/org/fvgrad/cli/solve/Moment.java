package org.fvgrad.cli.solve;

import java.util.List;
import org.fvgrad.fvm.Solution;
import org.fvgrad.problems.PosedProblem;
import org.fvgrad.problems.Reading;

/** What is read off a solution at one time. */
record Moment(double time, List<Reading.Probe> probes, List<Reading.Flux> fluxes, double mean, double uncertainty) {
    static Moment of(PosedProblem posed, Solution solution) {
        return new Moment(
                solution.time().orElse(0),
                posed.probes(solution),
                posed.fluxes(solution),
                solution.mean(),
                solution.uncertainty());
    }
}
