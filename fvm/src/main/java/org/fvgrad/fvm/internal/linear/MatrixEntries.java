package org.fvgrad.fvm.internal.linear;

/** A matrix that can list its entries, as often as it is asked. Entries at the same place add up. */
@FunctionalInterface
public interface MatrixEntries {
    void listTo(Sink sink);

    /** Receives the entries. */
    @FunctionalInterface
    interface Sink {
        void add(int row, int column, double value);
    }
}
