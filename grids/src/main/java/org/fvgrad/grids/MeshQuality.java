package org.fvgrad.grids;

import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.CellShape;
import org.fvgrad.grids.internal.shape.Fan;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.grids.internal.support.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * How far a mesh is from uniform squares or cubes, in the measures of Syrakos et al. For a face, D joins the two centres, c is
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
        /** Of a cell: the square root of the ratio of its extreme principal second moments; 1 if it is regular. */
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
        return new Tally().ofSide(Measure.SKEWNESS, cell, side);
    }

    /** The unevenness of a side of this cell; 0 on the boundary. */
    public double unevenness(int cell, int side) {
        return new Tally().ofSide(Measure.UNEVENNESS, cell, side);
    }

    /** The non-orthogonality of a side of this cell, in degrees. On the boundary, D ends at the face's centre. */
    public double nonOrthogonality(int cell, int side) {
        return new Tally().ofSide(Measure.NON_ORTHOGONALITY, cell, side);
    }

    /**
     * The warp of a side of this cell: the largest distance of a vertex from the plane through its centre that is normal
     * to S, over √‖S‖. It is 0 on triangles and in 2D.
     */
    public double warp(int cell, int side) {
        return new Tally().warp(cell, side);
    }

    /** The greatest warp among the faces of a cell, those on the boundary included. */
    public double warp(int cell) {
        Tally tally = new Tally();
        tally.addWarps(cell, true);
        return tally.max;
    }

    /** The mean and the worst warp over all faces, those on the boundary included. */
    public Summary warp() {
        return summary((tally, cell) -> tally.addWarps(cell, false));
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
        return summary((tally, cell) -> tally.addCell(measure, cell, false));
    }

    private Summary summary(ObjIntConsumer<Tally> adder) {
        Tally[] parts = new Tally[Parallel.chunks(mesh.cells())];
        Parallel.forRange(mesh.cells(), (from, to) -> {
            Tally part = new Tally();
            IntStream.range(from, to).forEach(cell -> adder.accept(part, cell));
            parts[from / Parallel.CHUNK] = part;
        });
        Tally all = new Tally();
        for (Tally part : parts) {
            all.add(part.sum, part.count, part.max, part.worstCell);
        }
        return new Summary(all.sum / Math.max(1, all.count), all.max, all.worstCell);
    }

    private final class Tally {
        private final Vector3 centre = new Vector3();
        private final Vector3 d = new Vector3();
        private final Vector3 v = new Vector3();
        private @Nullable Fan fan;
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
                    double value = ofSide(measure, cell, side);
                    add(value, 1, value, cell);
                }
            }
        }

        double ofSide(Measure measure, int cell, int side) {
            d.setPoint(mesh, mesh.across(side)).subtract(centre.setPoint(mesh, cell));
            if (measure == Measure.NON_ORTHOGONALITY) {
                double along = v.setFaceVector(mesh, cell, side).dot(d);
                return Math.toDegrees(Math.atan2(v.setCross(v, d).length(), along));
            }
            if (!isInterior(side)) {
                return 0;
            }
            v.setFaceCentre(mesh, cell, side).subtract(centre).addScaled(-0.5, d);
            return (measure == Measure.SKEWNESS ? v.setCross(v, d).length() : Math.abs(v.dot(d))) / d.dot(d);
        }

        void addWarps(int cell, boolean everyFace) {
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                if (everyFace || mesh.across(side) > cell) {
                    double value = warp(cell, side);
                    add(value, 1, value, cell);
                }
            }
        }

        double warp(int cell, int side) {
            if (mesh.sideNodes(cell, side) <= 3) {
                return 0;
            }
            fan = (fan == null ? new Fan() : fan).load(mesh, cell, side);
            double area = mesh.faceArea(cell, side);
            return fan.depart(
                            centre.setFaceCentre(mesh, cell, side).subtract(fan.origin),
                            v.setFaceVector(mesh, cell, side).scale(1 / area))
                    / Math.sqrt(area);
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

    private boolean isInterior(int side) {
        return mesh.across(side) < mesh.cells();
    }
}
