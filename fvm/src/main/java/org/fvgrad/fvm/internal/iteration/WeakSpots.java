package org.fvgrad.fvm.internal.iteration;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.fvgrad.fvm.internal.terms.WallFaces;
import org.fvgrad.grids.Mesh;

/** The few points at which the operator is least like its two-point, upwind part, and which are best solved exactly. */
final class WeakSpots {
    /** The disturbance of an outlet dies away upstream; on triangles it takes about this many layers of cells. */
    private static final int LAYERS = 10;

    /** No layer is added once they have this share of the points, unless they are still few. */
    private static final double STRIP_SHARE = 0.03;

    private static final int FEW = 4096;

    /** A defect has gathered if this share of the points holds {@link #MOST} of the sum of its squares. */
    private static final double SPOT_SHARE = 0.005;

    private static final double MOST = 0.85;

    private WeakSpots() {}

    /** The strip in front of each value or transfer that a strong flow leaves through. */
    static BitSet atOutlets(Mesh mesh, WallFaces walls) {
        BitSet points = new BitSet();
        IntStream.range(0, walls.size())
                .filter(face -> walls.flow[face] > walls.conductance[face]
                        && walls.condition(face).anchors())
                .map(mesh::boundaryCell)
                .forEach(points::set);
        for (int layer = 1;
                layer < LAYERS && points.cardinality() < Math.max(FEW, STRIP_SHARE * mesh.points());
                layer++) {
            addNeighbours(mesh, points);
        }
        return points;
    }

    /** Where an iteration has left its defect, which is round badly shaped cells; nowhere if it is spread out. */
    static BitSet whereDefectGathers(Mesh mesh, double[] defect, double[] rowWeights) {
        // Counting the squares by their binary exponents saves sorting them.
        double scale = 0;
        for (int point = 0; point < defect.length; point++) {
            scale = Math.max(scale, Math.abs(rowWeights[point] * defect[point]));
        }
        int[] counts = new int[Byte.MAX_VALUE + 1];
        double[] sums = new double[counts.length];
        byte[] bins = new byte[defect.length];
        for (int point = 0; point < defect.length; point++) {
            double size = rowWeights[point] * defect[point] / scale;
            bins[point] = (byte) Math.max(0, Math.min(Byte.MAX_VALUE, -Math.getExponent(size * size)));
            counts[bins[point]]++;
            sums[bins[point]] += size * size;
        }
        int taken = 0;
        for (int count = counts[0]; count <= SPOT_SHARE * defect.length; count += counts[taken]) {
            taken++;
        }
        BitSet points = new BitSet();
        if (Arrays.stream(sums, 0, taken).sum() > MOST * Arrays.stream(sums).sum()) {
            for (int point = 0; point < defect.length; point++) {
                if (bins[point] < taken) {
                    points.set(point < mesh.cells() ? point : mesh.boundaryCell(point - mesh.cells()));
                }
            }
            addNeighbours(mesh, points);
        }
        return points;
    }

    private static void addNeighbours(Mesh mesh, BitSet points) {
        points.get(0, mesh.cells()).stream()
                .flatMap(cell -> IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell + 1)))
                .map(mesh::across)
                .forEach(points::set);
    }
}
