package org.fvgrad.gradients.internal.stencil;

import java.util.stream.Stream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.CellShape;
import org.fvgrad.grids.internal.support.Vector3;
import org.jspecify.annotations.Nullable;

/** How widely the points of a stencil are spread round its cell. */
public final class Spread {
    /** Below this squared sine of the angle that they span, points count as lying on one line, or in one plane. */
    private static final double FLAT = 1e-11;

    /** A stencil that has lost points borrows others well before it is flat. */
    private static final double NARROW = 1e-3;

    private final Neighbourhood points;
    private final Matrix3 frame;
    private final Matrix3 sum;
    private final Vector3 u = new Vector3();
    private Vector3[] corners = new Vector3[0];

    Spread(Neighbourhood points) {
        this.points = points;
        frame = new Matrix3(points.dimension);
        sum = new Matrix3(points.dimension);
    }

    boolean isNarrow() {
        return spread() < NARROW;
    }

    /** Whether the points span the plane, or space. Mostly the first two or three already do. */
    boolean isFull() {
        StencilPoint a = points.get(0);
        for (int i = 1; i < points.size; i++) {
            StencilPoint b = points.get(i);
            double least = NARROW * a.length * b.length;
            if (points.dimension == 2 ? Math.abs(a.r.x * b.r.y - a.r.y * b.r.x) > least : leavesPlane(a, i, least)) {
                return true;
            }
        }
        return spread() >= FLAT;
    }

    /** Whether one of the two points after point i is off the plane of that and the first. */
    private boolean leavesPlane(StencilPoint first, int i, double least) {
        u.setCross(first.r, points.get(i).r);
        for (int j = i + 1; j < Math.min(i + 3, points.size); j++) {
            if (Math.abs(u.dot(points.get(j).r)) > least * points.get(j).length) {
                return true;
            }
        }
        return false;
    }

    /** A frame in which the cell is about a unit square or cube. It holds until the next stencil is gathered. */
    public Matrix3 unitCell() {
        Mesh mesh = points.mesh;
        if (points.dimension == 2) {
            CellShape shape = CellShape.of(mesh, points.cell);
            return frame.setPlaneFrame(shape.axisX(), shape.axisY(), shape.length(), shape.thickness());
        }
        int count = mesh.vertices(points.cell);
        if (corners.length < count) {
            corners = Stream.generate(Vector3::new).limit(2L * count).toArray(Vector3[]::new);
        }
        for (int i = 0; i < count; i++) {
            corners[i]
                    .setNode(mesh, mesh.vertex(points.cell, i))
                    .subtract(points.centre)
                    .scale(2);
        }
        return frame.setRoundFrame(corners, count);
    }

    /**
     * About the squared sine of the angle that the points span. Points round a thin cell may crowd into a narrow angle
     * and still be sound, so they are also looked at with the cell stretched to a square or cube.
     */
    private double spread() {
        return Math.max(spreadIn(null), spreadIn(unitCell()));
    }

    private double spreadIn(@Nullable Matrix3 axes) {
        sum.clear();
        for (int i = 0; i < points.size; i++) {
            u.set(points.get(i).r);
            if (axes != null) {
                axes.times(u, u);
            }
            sum.addOuter(u.scale(1 / u.length()), u);
        }
        return sum.factorise();
    }
}
