package org.fvgrad.fvm.internal.factor;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.fvgrad.fvm.internal.linear.MatrixEntries;
import org.fvgrad.grids.internal.support.IntList;

/**
 * An order for complete factors: always the unknown that couples to the fewest others next. It follows Amestoy, Davis and
 * Duff (1996), without their merging of like unknowns. An eliminated unknown stands for the clique of those that it
 * coupled, so the fill is counted and never stored.
 */
public final class MinimumDegree {
    private static final int[] NONE = {};

    /** For each unknown that is left, the others that the matrix couples it to, and the cliques that it is in. */
    private final IntList[] neighbours;

    private final IntList[] cliques;

    /** For each eliminated unknown its clique, until a later one absorbs it. */
    private final int[][] members;

    /** For each clique, how many of its members lie outside the newest. */
    private final int[] outside;

    /** The last step at which an unknown joined the newest clique, or a clique's {@link #outside} was counted. */
    private final int[] seen;

    /** A tournament of the unknowns: each node holds the least degree below it, and in its low half whose that is. */
    private final long[] tournament;

    private final int size;

    private MinimumDegree(int size, OrderedRows rows) {
        this.size = size;
        neighbours = new IntList[size];
        cliques = new IntList[size];
        members = new int[size][];
        outside = new int[size];
        seen = new int[size];
        tournament = new long[2 * size];
        Arrays.fill(members, NONE);
        Arrays.fill(tournament, Long.MAX_VALUE);
        Arrays.setAll(neighbours, point -> new IntList());
        Arrays.setAll(cliques, point -> new IntList());
        for (int row = 0; row < size; row++) {
            rows.list(row, (i, column, value) -> {
                int j = rows.rank(column);
                if (j < size) {
                    neighbours[i].add(j);
                    neighbours[j].add(i);
                }
            });
        }
        for (int point = 0; point < size; point++) {
            int mark = -1 - point;
            seen[point] = mark;
            retain(neighbours[point], other -> visit(other, mark));
            rank(point, neighbours[point].size());
        }
    }

    /**
     * Orders some or all unknowns, unless L and U together would have more entries than the budget.
     *
     * @param matrix lists the entries of some rows
     * @param size the number of all its rows
     */
    public static Optional<int[]> within(
            long budget, Function<IntPredicate, MatrixEntries> matrix, int size, int[] points) {
        int[] order = new int[points.length];
        MinimumDegree graph = new MinimumDegree(points.length, new OrderedRows(matrix, size, points));
        long entries = 0;
        for (int step = 1; step <= order.length; step++) {
            int pivot = (int) graph.tournament[1];
            order[step - 1] = points[pivot];
            long degree = graph.eliminate(pivot, step);
            entries += 2 * degree;
            // The clique itself is yet to be factorised.
            if (entries + degree * (degree - 1) > budget) {
                return Optional.empty();
            }
        }
        return Optional.of(order);
    }

    private int eliminate(int pivot, int step) {
        enter(pivot, Long.MAX_VALUE);
        int[] clique = gather(pivot, step);
        for (int point : clique) {
            for (int i = 0; i < cliques[point].size(); i++) {
                int other = cliques[point].get(i);
                outside[other] = (visit(other, step) ? members[other].length : outside[other]) - 1;
            }
        }
        IntPredicate apart = other -> seen[other] != step;
        IntPredicate distinct = other -> outside[other] > 0;
        for (int point : clique) {
            retain(neighbours[point], apart);
            retain(cliques[point], distinct);
            int degree = clique.length - 1 + neighbours[point].size();
            for (int i = 0; i < cliques[point].size(); i++) {
                degree += outside[cliques[point].get(i)];
            }
            cliques[point].add(pivot);
            rank(point, Math.min(degree, size - step));
        }
        members[pivot] = clique;
        return clique.length;
    }

    /** All that an unknown couples to. Its cliques are absorbed. */
    private int[] gather(int pivot, int step) {
        IntList clique = neighbours[pivot];
        for (int i = 0; i < cliques[pivot].size(); i++) {
            clique.addAll(members[cliques[pivot].get(i)]);
            members[cliques[pivot].get(i)] = NONE;
        }
        seen[pivot] = step;
        retain(clique, point -> visit(point, step));
        neighbours[pivot] = new IntList();
        return clique.toArray();
    }

    private boolean visit(int point, int step) {
        boolean first = seen[point] != step;
        seen[point] = step;
        return first;
    }

    private static void retain(IntList list, IntPredicate wanted) {
        int kept = 0;
        for (int i = 0; i < list.size(); i++) {
            if (wanted.test(list.get(i))) {
                list.set(kept++, list.get(i));
            }
        }
        list.truncate(kept);
    }

    private void rank(int point, int degree) {
        enter(point, (long) degree << Integer.SIZE | point);
    }

    private void enter(int point, long key) {
        long least = key;
        for (int node = size + point; node > 0 && tournament[node] != least; node /= 2) {
            tournament[node] = least;
            least = Math.min(least, tournament[node ^ 1]);
        }
    }
}
