package org.fvgrad.validation.internal.plan;

import java.util.List;

/** The unit of work that is saved, resumed and dealt out to shards. */
public sealed interface Task permits Case, Experiment {
    /** About how long it takes, in units of one gradient in one cell. */
    long cost();

    static long costOf(List<? extends Task> tasks) {
        return tasks.stream().mapToLong(Task::cost).sum();
    }
}
