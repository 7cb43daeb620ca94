package org.fvgrad.fvm.internal.iteration;

import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.fvgrad.fvm.internal.terms.WallFaces;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.IntList;

/**
 * The cells in front of a condition that a strong flow leaves through. There the operator is least like its upwind part,
 * whether the face carries out its given value or one that the cell extrapolates.
 */
final class OutflowStrip {
    /** The disturbance dies away upstream; on triangles it takes about this many layers of cells. */
    private static final int LAYERS = 10;

    /** No layer is added once the strip has this share of the points, unless it is still small. */
    private static final double LARGEST_SHARE = 0.03;

    private static final int SMALL = 4096;

    private OutflowStrip() {}

    /** Its points; none if there is no such outlet. */
    static int[] of(Mesh mesh, WallFaces walls) {
        IntList points = new IntList();
        BitSet taken = new BitSet();
        IntConsumer take = point -> {
            if (!taken.get(point)) {
                taken.set(point);
                points.add(point);
            }
        };
        IntStream.range(0, walls.size())
                .filter(face -> walls.flow[face] > walls.conductance[face]
                        && walls.condition(face).anchors())
                .map(mesh::boundaryCell)
                .forEach(take);
        int next = 0;
        for (int layer = 1; layer < LAYERS && points.size() < Math.max(SMALL, LARGEST_SHARE * mesh.points()); layer++) {
            for (int end = points.size(); next < end; next++) {
                int cell = points.get(next);
                if (cell < mesh.cells()) {
                    IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell + 1))
                            .map(mesh::across)
                            .forEach(take);
                }
            }
        }
        return points.toArray();
    }
}
