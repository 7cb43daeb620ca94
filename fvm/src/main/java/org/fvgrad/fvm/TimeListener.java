package org.fvgrad.fvm;

/** Follows a solve in time. */
@FunctionalInterface
public interface TimeListener {
    /** Receives the solution at each of the {@linkplain Timeline#outputs output times}, in order. */
    void output(Solution solution);

    /** Is told after each step how many are done. */
    default void step(int done) {}

    /** Whether {@link #output} is to receive the solution after this many steps too, though that is no output time. */
    default boolean wants(int done) {
        return false;
    }
}
