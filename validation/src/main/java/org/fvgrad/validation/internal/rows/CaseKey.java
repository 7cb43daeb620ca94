package org.fvgrad.validation.internal.rows;

import java.util.Optional;

/** What tells one case of a run from another. A standalone gradient has no solver. */
public record CaseKey(
        GridKey grid, GradientKey gradient, String caseName, Optional<SolverSetting> solver, Optional<Stepping> time) {
    /** A steady case. */
    public CaseKey(GridKey grid, GradientKey gradient, String caseName, Optional<SolverSetting> solver) {
        this(grid, gradient, caseName, solver, Optional.empty());
    }

    /** Whether its series refines the step in time, and not the mesh. */
    public boolean inTimeAlone() {
        return time.filter(Stepping::alone).isPresent();
    }

    /** A number that grows along its series. */
    int place() {
        return inTimeAlone() ? time.orElseThrow().steps() : grid.level();
    }

    /** What all levels of this case share. */
    CaseKey anyLevel() {
        return new CaseKey(
                inTimeAlone() ? grid : grid.anyLevel(),
                gradient,
                caseName,
                solver,
                time.map(own -> new Stepping(own.end(), 0, own.alone())));
    }
}
