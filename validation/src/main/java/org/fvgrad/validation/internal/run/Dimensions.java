package org.fvgrad.validation.internal.run;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.validation.internal.plan.Case;
import org.fvgrad.validation.internal.rows.CaseOutcome;
import org.fvgrad.validation.internal.rows.GridKey;
import org.fvgrad.validation.internal.rows.TaskOutcome;

/** Holds each mesh of a run to the dimension that its cases, and the other meshes of its series, have. */
public final class Dimensions {
    private final Map<GridKey, Seen> firstOfSeries = new ConcurrentHashMap<>();

    private record Seen(GridKey grid, int dimension) {
        @Override
        public String toString() {
            return (grid.name().equals(grid.series()) ? "level " + grid.level() : grid.name()) + " is " + dimension
                    + "D";
        }
    }

    static void requireFit(List<Case> cases, int dimension) {
        cases.forEach(one -> one.requireFit(dimension));
    }

    /** For the cases of one mesh, once that is there. */
    void admit(List<Case> cases, Mesh mesh) {
        admit(new Seen(cases.get(0).grid().key(), mesh.dimension()));
        requireFit(cases, mesh.dimension());
    }

    /** For the outcomes of shards, each of which may have met only one dimension. */
    public static void requireAlike(Collection<TaskOutcome> outcomes) {
        Dimensions dimensions = new Dimensions();
        for (TaskOutcome outcome : outcomes) {
            if (outcome instanceof CaseOutcome one && !one.isSkipped()) {
                dimensions.admit(new Seen(one.key().grid(), one.dimension()));
            }
        }
    }

    private void admit(Seen now) {
        Seen first = firstOfSeries.computeIfAbsent(now.grid.anyLevel().anyCentre(), series -> now);
        if (first.dimension != now.dimension) {
            throw new InputException("The series '" + now.grid.series() + "' mixes dimensions: " + first + ", and "
                    + now + ". Study them apart.");
        }
    }
}
