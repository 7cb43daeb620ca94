package org.fvgrad.validation.internal.rows;

import java.util.Optional;

/** What tells one case of a run from another. A standalone gradient has no solver. */
public record CaseKey(GridKey grid, GradientKey gradient, String caseName, Optional<SolverSetting> solver) {
    /** What all levels of this case share. */
    CaseKey anyLevel() {
        return new CaseKey(grid.anyLevel(), gradient, caseName, solver);
    }
}
