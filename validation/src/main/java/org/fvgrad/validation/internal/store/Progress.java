package org.fvgrad.validation.internal.store;

/** Hears how far a run has come: once at its start, then after each task, from one thread at a time. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (done, total, fraction) -> {};

    /**
     * Reports the state of the tasks that this process has to do.
     *
     * @param fraction the share of their estimated cost that is done
     */
    void update(int done, int total, double fraction);
}
