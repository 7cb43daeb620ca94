package org.fvgrad.fvm.internal.terms;

import org.fvgrad.grids.Mesh;

/** One thread's workspace: the vectors of the face at hand, which leads from cell P to the point N beyond it. */
public final class FaceGeometry {
    /** The face vector S, and D = C_N − C_P. */
    public double sx;

    public double sy;
    public double dx;
    public double dy;

    /** From the centres of P and of N to the centre of the face. */
    public double fromPX;

    public double fromPY;
    public double fromNX;
    public double fromNY;

    /** ΓS on P's side, and on N's. */
    public final double[] conormalP = new double[2];

    public final double[] conormalN = new double[2];

    /** Whether P and N lie in different zones. */
    public boolean jump;

    /** The conductance k = S·ΓS / |S·D|; at a jump, that of the two half-cells in series. */
    public double k;

    /** At a jump, the conductances from each centre to the face. */
    public double kP;

    public double kN;

    private final Terms terms;

    public FaceGeometry(Terms terms) {
        this.terms = terms;
    }

    public void select(int cell, int side) {
        Mesh mesh = terms.mesh();
        int other = mesh.across(side);
        double x = mesh.faceX(cell, side);
        double y = mesh.faceY(cell, side);
        sx = mesh.faceVectorX(cell, side);
        sy = mesh.faceVectorY(cell, side);
        dx = mesh.x(other) - mesh.x(cell);
        dy = mesh.y(other) - mesh.y(cell);
        fromPX = x - mesh.x(cell);
        fromPY = y - mesh.y(cell);
        fromNX = x - mesh.x(other);
        fromNY = y - mesh.y(other);
        terms.diffusivities().get(terms.zone(cell)).times(x, y, sx, sy, conormalP);
        jump = other < mesh.cells() && terms.zone(other) != terms.zone(cell);
        if (jump) {
            terms.diffusivities().get(terms.zone(other)).times(x, y, sx, sy, conormalN);
            kP = dotS(conormalP[0], conormalP[1]) / Math.abs(dotS(fromPX, fromPY));
            kN = dotS(conormalN[0], conormalN[1]) / Math.abs(dotS(fromNX, fromNY));
            k = 1 / (1 / kP + 1 / kN);
        } else {
            k = dotS(conormalP[0], conormalP[1]) / Math.abs(dotS(dx, dy));
        }
    }

    public double dotS(double x, double y) {
        return sx * x + sy * y;
    }

    /** Whether N lies behind the face as seen from P, which a concave cell can cause. */
    boolean isReversed() {
        return dotS(dx, dy) < 0;
    }

    /** Whether the line between the centres runs along the face, so that no flux can be formed. */
    boolean isFlat() {
        return Math.abs(dotS(dx, dy)) <= 4 * Math.ulp(1.0) * (Math.abs(sx * dx) + Math.abs(sy * dy))
                || !Double.isFinite(k);
    }
}
