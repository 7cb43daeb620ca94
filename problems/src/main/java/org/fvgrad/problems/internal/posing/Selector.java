package org.fvgrad.problems.internal.posing;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.problems.internal.formula.Derivatives;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.InputPlace;
import org.fvgrad.problems.internal.formula.PointBlock;
import org.jspecify.annotations.Nullable;

/** Picks cells or boundary faces: those whose centres meet a condition, or else the mesh's group of this name. */
public record Selector(String name, @Nullable Formula where, InputPlace origin) {
    /** Those picked among {@code count} points of the mesh, numbered from {@code firstPoint}, in ascending order. */
    int[] members(Mesh mesh, GroupIndex groups, int firstPoint, int count) {
        if (where == null) {
            return origin.blame(() -> groups.find(name)).members().toArray();
        }
        IntList members = new IntList();
        Derivatives condition = where.derivatives(0);
        for (PointBlock points = new PointBlock(mesh, firstPoint, firstPoint + count); points.next(); ) {
            points.evaluate(condition);
            for (int p = 0; p < points.count; p++) {
                if (where.finite(condition.value(p), points, p) != 0) {
                    members.add(points.first + p - firstPoint);
                }
            }
        }
        if (members.size() == 0) {
            throw where.origin()
                    .error("'" + where + "' matches no " + (firstPoint == 0 ? "cell" : "boundary face")
                            + ".\nTheir centres lie within " + bounds(mesh, firstPoint, count)
                            + ". Compare with a margin, as in abs(x - 1) < 1e-9.");
        }
        return members.toArray();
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
