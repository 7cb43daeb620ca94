package org.fvgrad.gradients.internal.auto;

/** Finds one of some numbers by its rank, with quickselect and no allocation. */
final class Selection {
    private Selection() {}

    /** The number that has {@code rank} others before it among the first values, which are shuffled. */
    static double nthSmallest(double[] values, int size, int rank) {
        int from = 0;
        int to = size;
        while (true) {
            double pivot = values[(from + to) >>> 1];
            int below = moveToFront(values, from, to, pivot);
            if (rank < below) {
                to = below;
            } else {
                from = moveToFront(values, below, to, Math.nextUp(pivot));
                if (rank < from || from == below || Double.isNaN(pivot)) {
                    return pivot;
                }
            }
        }
    }

    /** Moves the values under a limit to the front, and returns their end. It swaps them all, so as not to branch. */
    private static int moveToFront(double[] values, int from, int to, double limit) {
        int end = from;
        for (int i = from; i < to; i++) {
            double value = values[i];
            values[i] = values[end];
            values[end] = value;
            end += (int) (Double.doubleToRawLongBits(value - limit) >>> 63);
        }
        return end;
    }
}
