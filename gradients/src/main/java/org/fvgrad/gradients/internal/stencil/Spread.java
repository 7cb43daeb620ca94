package org.fvgrad.gradients.internal.stencil;

import org.fvgrad.grids.internal.CellShape;
import org.fvgrad.grids.internal.support.Vector3;

/** How widely the points of a stencil are spread round its cell. */
public final class Spread {
    /** Below this squared sine of the angle that they span, points count as lying on one line. */
    private static final double COLLINEAR = 1e-11;

    /** A stencil that has lost points borrows others well before it is collinear. */
    private static final double NARROW = 1e-3;

    private final Neighbourhood points;
    private final Matrix3 frame = new Matrix3();
    private final Matrix3 sum = new Matrix3();
    private final Vector3 u = new Vector3();

    Spread(Neighbourhood points) {
        this.points = points;
    }

    boolean isNarrow() {
        return spread() < NARROW;
    }

    /** Whether some point is off the line through the first one. Mostly the second one already is. */
    boolean isFull() {
        StencilPoint a = points.get(0);
        for (int i = 1; i < points.size; i++) {
            StencilPoint b = points.get(i);
            if (Math.abs(a.r.x * b.r.y - a.r.y * b.r.x) > NARROW * a.length * b.length) {
                return true;
            }
        }
        return spread() >= COLLINEAR;
    }

    /** The frame in which the cell is a unit square. It holds until the next stencil is gathered. */
    public Matrix3 unitCell() {
        CellShape shape = CellShape.of(points.mesh, points.cell);
        return frame.setPlaneFrame(shape.axisX(), shape.axisY(), shape.length(), shape.thickness());
    }

    /**
     * About the squared sine of the angle that the points span. Points round a thin cell may crowd into a narrow angle
     * and still be sound, so they are also looked at with the cell stretched to a square.
     */
    private double spread() {
        return Math.max(spreadIn(frame.setPlaneFrame(1, 0, 1, 1)), spreadIn(unitCell()));
    }

    private double spreadIn(Matrix3 axes) {
        sum.clear();
        for (int i = 0; i < points.size; i++) {
            axes.times(points.get(i).r, u);
            sum.addOuter(u.scale(1 / u.length()), u);
        }
        return sum.factorise();
    }
}
