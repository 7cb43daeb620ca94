package org.fvgrad.grids;

import java.util.stream.IntStream;
import org.fvgrad.grids.internal.CellShape;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.grids.internal.support.Parallel;

/**
 * How far a mesh is from uniform squares, in the measures of Syrakos et al. For a face, D joins the two centres, c is
 * the face's centre, c' is its projection on D, and m is the middle of D. Nothing is computed until it is asked for.
 */
public final class MeshQuality {
    private final Mesh mesh;

    /** The measures. None depends on the mesh's size, position or orientation. */
    public enum Measure {
        /** Of a face: ‖c - c'‖ / ‖D‖. It is 0 where the line between the centres meets the face's centre. */
        SKEWNESS,
        /** Of a face: the angle between D and its normal, in degrees. Beside a concave cell it can pass 90. */
        NON_ORTHOGONALITY,
        /** Of a face: ‖c' - m‖ / ‖D‖. It is 0 where the face is midway, and 0.5 where it is at one of the centres. */
        UNEVENNESS,
        /** Of a cell: the square root of the ratio of its principal second moments, 1 for a regular polygon. */
        ASPECT_RATIO;

        /** The name in results. */
        @Override
        public String toString() {
            return Names.of(this);
        }
    }

    /**
     * A measure over the whole mesh.
     *
     * @param mean the mean over the interior faces, 0 if there are none; for the aspect ratio, over the cells
     * @param max the greatest value among the same
     * @param worstCell the first cell that has that value
     */
    public record Summary(double mean, double max, int worstCell) {}

    private MeshQuality(Mesh mesh) {
        this.mesh = mesh;
    }

    /** The quality of a mesh, with its centres where its {@link CentreRule} puts them. */
    public static MeshQuality of(Mesh mesh) {
        return new MeshQuality(mesh);
    }

    /** The skewness of a side of this cell; 0 on the boundary, where D ends at the face's centre. */
    public double skewness(int cell, int side) {
        return isInterior(side) ? Math.abs(offsetFromMiddle(cell, side, -dy(cell, side), dx(cell, side))) : 0;
    }

    /** The unevenness of a side of this cell; 0 on the boundary. */
    public double unevenness(int cell, int side) {
        return isInterior(side) ? Math.abs(offsetFromMiddle(cell, side, dx(cell, side), dy(cell, side))) : 0;
    }

    /** The non-orthogonality of a side of this cell, in degrees. On the boundary, D ends at the face's centre. */
    public double nonOrthogonality(int cell, int side) {
        double sx = mesh.faceVectorX(cell, side);
        double sy = mesh.faceVectorY(cell, side);
        double dx = dx(cell, side);
        double dy = dy(cell, side);
        return Math.toDegrees(Math.atan2(Math.abs(sx * dy - sy * dx), sx * dx + sy * dy));
    }

    /** The aspect ratio of a cell. */
    public double aspectRatio(int cell) {
        return CellShape.of(mesh, cell).aspectRatio();
    }

    /** A cell's aspect ratio, or the greatest value of another measure among its interior faces. */
    public double ofCell(Measure measure, int cell) {
        Tally tally = new Tally();
        tally.addCell(measure, cell, true);
        return tally.max;
    }

    /** The mean and the worst value of a measure. */
    public Summary summary(Measure measure) {
        Tally[] parts = new Tally[Parallel.chunks(mesh.cells())];
        Parallel.forRange(mesh.cells(), (from, to) -> {
            Tally part = new Tally();
            IntStream.range(from, to).forEach(cell -> part.addCell(measure, cell, false));
            parts[from / Parallel.CHUNK] = part;
        });
        Tally all = new Tally();
        for (Tally part : parts) {
            all.add(part.sum, part.count, part.max, part.worstCell);
        }
        return new Summary(all.sum / Math.max(1, all.count), all.max, all.worstCell);
    }

    private final class Tally {
        private double sum;
        private long count;
        private double max;
        private int worstCell;

        /** Without {@code everyFace}, a face is left to the lower of its two cells. */
        void addCell(Measure measure, int cell, boolean everyFace) {
            if (measure == Measure.ASPECT_RATIO) {
                double value = aspectRatio(cell);
                add(value, 1, value, cell);
                return;
            }
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                if (isInterior(side) && (everyFace || mesh.across(side) > cell)) {
                    double value = switch (measure) {
                        case SKEWNESS -> skewness(cell, side);
                        case UNEVENNESS -> unevenness(cell, side);
                        default -> nonOrthogonality(cell, side);
                    };
                    add(value, 1, value, cell);
                }
            }
        }

        void add(double moreSum, long moreCount, double greatest, int cell) {
            sum += moreSum;
            count += moreCount;
            if (greatest > max) {
                max = greatest;
                worstCell = cell;
            }
        }
    }

    /** (c - m)·v / ‖D‖². */
    private double offsetFromMiddle(int cell, int side, double vx, double vy) {
        double dx = dx(cell, side);
        double dy = dy(cell, side);
        double x = mesh.faceX(cell, side) - mesh.x(cell) - dx / 2;
        double y = mesh.faceY(cell, side) - mesh.y(cell) - dy / 2;
        return (x * vx + y * vy) / (dx * dx + dy * dy);
    }

    private boolean isInterior(int side) {
        return mesh.across(side) < mesh.cells();
    }

    private double dx(int cell, int side) {
        return mesh.x(mesh.across(side)) - mesh.x(cell);
    }

    private double dy(int cell, int side) {
        return mesh.y(mesh.across(side)) - mesh.y(cell);
    }
}
