package org.fvgrad.fvm.internal.factor;

import java.util.BitSet;
import java.util.PriorityQueue;
import org.fvgrad.fvm.internal.linear.SparseRows;
import org.fvgrad.grids.internal.support.IntList;

/**
 * The unknowns in the order in which a flow reaches them, so that convection is nearly triangular. Where nothing flows
 * it is the {@link FrontOrder}.
 *
 * <p>A closed eddy has no first cell, so it is cut open. The factors fill in along every streamline from its cut to the
 * end of the order, so the cut is grown across the flow from one place, rather than made afresh for each streamline.
 */
public final class FlowOrder {
    /** A flow below this share of the diagonal may be round-off, and sets no order. */
    private static final double NEGLIGIBLE = 1e-6;

    private final SparseRows a;

    /** For each entry, whether the flow runs from its row to its column. */
    private final BitSet leads = new BitSet();

    /** For each unknown, how many of those upstream it still waits for; negative once it has its place. */
    private final int[] waiting;

    /** The steps to each unknown from a cut. Those from an inlet count as more than any from a cut. */
    private final int[] depth;

    private final int[] order;
    private int placed;

    /** Unknowns that the flow has reached and that may still wait: the latest ones, and the rest by depth. */
    private final IntList reached = new IntList();

    private final PriorityQueue<Long> blocked = new PriorityQueue<>();

    private FlowOrder(SparseRows a) {
        this.a = a;
        waiting = new int[a.rows()];
        depth = new int[a.rows()];
        order = new int[a.rows()];
        for (int row = 0; row < a.rows(); row++) {
            for (int entry = a.start[row] + 1; entry < a.start[row + 1]; entry++) {
                if (feeds(row, a.column[entry], a.value[entry])) {
                    leads.set(entry);
                    waiting[a.column[entry]]++;
                }
            }
        }
    }

    /** The order for a two-point, upwind matrix with a symmetric pattern. */
    public static int[] of(SparseRows upwind) {
        return new FlowOrder(upwind).sweep(FrontOrder.of(upwind));
    }

    /** Diffusion couples two unknowns alike, so the flow is what one coupling has over the other. */
    private boolean feeds(int from, int to, double upstream) {
        return upstream - a.entry(to, from) > NEGLIGIBLE * a.value[a.start[to]];
    }

    private int[] sweep(int[] fronts) {
        for (int point : fronts) {
            if (waiting[point] == 0) {
                place(point, order.length);
            }
        }
        int unplaced = 0;
        for (int next = 0; next < order.length; next++) {
            if (next == placed && !cut()) {
                while (waiting[fronts[unplaced]] < 0) {
                    unplaced++;
                }
                place(fronts[unplaced], 0);
            }
            release(order[next]);
        }
        return order;
    }

    private void place(int point, int steps) {
        waiting[point] = -1;
        depth[point] = steps;
        order[placed++] = point;
    }

    private void release(int point) {
        for (int entry = a.start[point] + 1; entry < a.start[point + 1]; entry++) {
            int other = a.column[entry];
            if (leads.get(entry) && waiting[other] > 0) {
                if (--waiting[other] == 0) {
                    place(other, depth[point] + 1);
                } else {
                    depth[other] = depth[point] + 1;
                    reached.add(other);
                }
            }
        }
    }

    /** Frees the blocked unknown that is nearest to a cut, by placing those that it waits for; false if there is none. */
    private boolean cut() {
        for (int i = 0; i < reached.size(); i++) {
            if (waiting[reached.get(i)] > 0) {
                blocked.add((long) depth[reached.get(i)] << Integer.SIZE | reached.get(i));
            }
        }
        reached.truncate(0);
        int before = placed;
        while (placed == before && !blocked.isEmpty()) {
            int point = blocked.remove().intValue();
            for (int entry = a.start[point] + 1; waiting[point] > 0 && entry < a.start[point + 1]; entry++) {
                if (waiting[a.column[entry]] > 0 && feeds(a.column[entry], point, a.entry(a.column[entry], point))) {
                    place(a.column[entry], 0);
                }
            }
        }
        return placed > before;
    }
}
