package org.fvgrad.gradients;

/**
 * One point of a stencil, as a {@link WeightRule} sees it; valid during that call only.
 *
 * <p>Lengths are in units of the distance to the stencil's nearest point, so that powers of them do not overflow. In
 * an extended stencil, where points need not lie across a face, S is a stand-in that points along R and is as large as
 * the cell's mean face, and a is 1/2 for a cell.
 *
 * <p>Only fvgrad implements this interface, and later releases may add to it.
 */
public interface Neighbour {
    /** The x component of R, the vector from the cell's centre to this point. */
    double rx();

    /** The y component of R. */
    double ry();

    /** The z component of R; 0 in the plane. */
    default double rz() {
        return 0;
    }

    /** ‖R‖, which is at least 1. */
    double distance();

    /** The x component of S, the outward vector of the face between the cell and this point. */
    double sx();

    /** The y component of S. */
    double sy();

    /** The z component of S; 0 in the plane. */
    default double sz() {
        return 0;
    }

    /** ‖S‖: the face's length or, in 3D, its area. */
    double faceLength();

    /** The interpolation factor a = (x_f − C₀)·R / ‖R‖²; 1 on a boundary face, and negative on some thin triangles. */
    double interpolationFactor();

    /** Θ = 1 / Σ_j max(0, cos ∠(R, R_j)), over the whole stencil: small where points crowd in this direction. */
    double directionFactor();

    /** Whether this point is the centre of a boundary face. */
    boolean isBoundaryFace();
}
