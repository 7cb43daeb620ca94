package org.fvgrad.problems.internal.posing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.PointTree;
import org.fvgrad.problems.internal.formula.Enclosure;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.InputPlace;
import org.jspecify.annotations.Nullable;

/** Picks cells or boundary faces: those whose centres meet a condition, or else the mesh's group of this name. */
public record Selector(String name, @Nullable Formula where, InputPlace origin) {
    /**
     * Those picked among {@code count} points of the mesh, numbered from {@code firstPoint}, in ascending order.
     *
     * @param tree those points, if it is worth narrowing them down before a condition is evaluated
     */
    int[] members(Mesh mesh, GroupIndex groups, @Nullable PointTree tree, int firstPoint, int count) {
        if (where == null) {
            return origin.blame(() -> groups.find(name)).members().toArray();
        }
        IntStream candidates = tree == null
                ? IntStream.range(0, count)
                : Arrays.stream(tree.passing(new Enclosure(where.tape())::mayHoldIn))
                        .sorted();
        int[] members = candidates
                .filter(member -> where.at(mesh, firstPoint + member) != 0)
                .toArray();
        if (members.length == 0) {
            throw where.origin()
                    .error("'" + where + "' matches no " + (firstPoint == 0 ? "cell" : "boundary face")
                            + ".\nTheir centres lie within " + bounds(mesh, firstPoint, count)
                            + ". Compare with a margin, as in abs(x - 1) < 1e-9.");
        }
        return members;
    }

    private static String bounds(Mesh mesh, int firstPoint, int count) {
        double[] low = new double[3];
        double[] high = new double[3];
        for (int axis = 0; axis < mesh.dimension(); axis++) {
            int along = axis;
            DoubleSummaryStatistics range = IntStream.range(firstPoint, firstPoint + count)
                    .mapToDouble(point -> mesh.coordinate(point, along))
                    .summaryStatistics();
            low[axis] = range.getMin();
            high[axis] = range.getMax();
        }
        return Numbers.position(mesh.dimension(), low[0], low[1], low[2]) + " to "
                + Numbers.position(mesh.dimension(), high[0], high[1], high[2]);
    }
}
