package org.fvgrad.fvm.internal.terms;

import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Vector3;

/** One thread's workspace: the vectors of the face at hand, which leads from cell P to the point N beyond it. */
public final class FaceGeometry {
    /** The face vector S, and D = C_N − C_P. */
    public final Vector3 s = new Vector3();

    public final Vector3 d = new Vector3();
    /** From the centres of P and of N to the centre of the face. */
    public final Vector3 fromP = new Vector3();

    public final Vector3 fromN = new Vector3();
    /** ΓS. */
    public final Vector3 conormal = new Vector3();
    /** The conductance k = S·ΓS / |S·D|. */
    public double k;

    private final Terms terms;
    private final Vector3 centre = new Vector3();
    private final Vector3 p = new Vector3();

    public FaceGeometry(Terms terms) {
        this.terms = terms;
    }

    public void select(int cell, int side) {
        Mesh mesh = terms.mesh();
        centre.setFaceCentre(mesh, cell, side);
        s.setFaceVector(mesh, cell, side);
        p.setPoint(mesh, cell);
        d.setPoint(mesh, mesh.across(side));
        fromP.set(centre).subtract(p);
        fromN.set(centre).subtract(d);
        d.subtract(p);
        terms.zone(cell).diffusivity().times(centre, s, conormal);
        k = s.dot(conormal) / Math.abs(s.dot(d));
    }

    /** Whether N lies behind the face as seen from P, which a concave cell can cause. */
    boolean isReversed() {
        return s.dot(d) < 0;
    }

    /** Whether the line between the centres runs along the face, so that no flux can be formed. */
    boolean isFlat() {
        double size = Math.abs(s.x * d.x) + Math.abs(s.y * d.y) + Math.abs(s.z * d.z);
        return Math.abs(s.dot(d)) <= 4 * Math.ulp(1.0) * size || !Double.isFinite(k);
    }
}
