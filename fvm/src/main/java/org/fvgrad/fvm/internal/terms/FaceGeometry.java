package org.fvgrad.fvm.internal.terms;

import org.fvgrad.fvm.internal.domain.Domain;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.mesh.MeshAccess;
import org.fvgrad.grids.internal.mesh.Tessellation;
import org.fvgrad.grids.internal.support.Vector3;

/** One thread's workspace: the vectors of the face at hand, which leads from cell P to the point N beyond it. */
public final class FaceGeometry {
    /** The face vector S, and D = C_N − C_P. */
    public final Vector3 s = new Vector3();

    public final Vector3 d = new Vector3();
    /** From the centres of P and of N to the centre of the face. */
    public final Vector3 fromP = new Vector3();

    public final Vector3 fromN = new Vector3();
    /** ΓS; with an axis, times 2πr. */
    public final Vector3 conormal = new Vector3();
    /** The conductance k = S·ΓS / |S·D|. */
    public double k;
    /** n·Γn. */
    double diffusivity;

    /** The least share of Γ midway to the cell's value that a wall has, where Γ falls steeply towards it. */
    private static final double LEAST_AT_WALL = 0.75;

    private final Terms terms;
    private final Tessellation shapes;
    private final Vector3 centre = new Vector3();
    private final Vector3 p = new Vector3();
    private final Vector3 midway = new Vector3();

    public FaceGeometry(Terms terms) {
        this.terms = terms;
        shapes = MeshAccess.PRIVATE.cellsOf(terms.mesh());
    }

    public void select(int cell, int side) {
        locate(cell, side);
        conduct(cell, side, terms.mesh().across(side) >= terms.mesh().cells());
    }

    /** Selects a periodic face, with the cell of its partner as N. */
    void selectAcross(int face, Domain domain) {
        Mesh mesh = terms.mesh();
        int other = domain.partner[face];
        locate(mesh.boundaryCell(face), mesh.boundarySide(face));
        domain.seam(face)
                .turn(fromN.setPoint(mesh, mesh.cells() + other).subtract(p.setPoint(mesh, mesh.boundaryCell(other))));
        d.set(fromP).subtract(fromN);
        conduct(mesh.boundaryCell(face), mesh.boundarySide(face), false);
    }

    private void locate(int cell, int side) {
        Mesh mesh = terms.mesh();
        shapes.faceCentre(cell, side, centre);
        shapes.faceVector(cell, side, s);
        p.setPoint(mesh, cell);
        d.setPoint(mesh, mesh.across(side));
        fromP.set(centre).subtract(p);
        fromN.set(centre).subtract(d);
        d.subtract(p);
    }

    private void conduct(int cell, int side, boolean wall) {
        Conduction gamma = terms.zone(cell).diffusivity();
        Terms.State state = terms.state();
        double phi = state == null ? 0 : state.onSide(cell, side);
        gamma.times(centre, phi, s, conormal);
        if (state != null && wall) {
            // A Γ that vanishes at the wall's value, such as φ at a wall of 0, must not seal the wall.
            gamma.times(centre, (phi + state.inCell(cell)) / 2, s, midway);
            conormal.set(LEAST_AT_WALL * s.dot(midway) > s.dot(conormal) ? midway.scale(LEAST_AT_WALL) : conormal);
        }
        diffusivity = wall ? s.dot(conormal) / s.dot(s) : 0;
        if (terms.joints().axis() != null) {
            conormal.scale(terms.sweep(cell, side));
        }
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
