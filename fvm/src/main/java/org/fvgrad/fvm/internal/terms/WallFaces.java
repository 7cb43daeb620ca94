package org.fvgrad.fvm.internal.terms;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Vector3;

/**
 * The boundary faces, with what flows and conducts through them. The domain's own come first. After them, each face
 * between two zones is a pair of boundary faces, so that both sides have its value in their stencils.
 */
public final class WallFaces {
    public final double[] conductance;
    /** n·Γn. */
    public final double[] diffusivity;
    /** The volume flux out of the face's cell. */
    public final double[] flow;
    /** The other side of a face between zones, or -1. */
    public final int[] partner;
    /** The number of the domain's own faces. */
    public final int outer;

    private final Terms terms;
    private final Mesh mesh;
    private final Wall[] conditions;

    /** @param whole the mesh before it was cut open */
    WallFaces(Terms terms, Mesh whole, FaceFaults faults) {
        this.terms = terms;
        mesh = terms.mesh();
        outer = whole.boundaryFaces();
        conductance = new double[mesh.boundaryFaces()];
        diffusivity = new double[size()];
        flow = new double[size()];
        partner = new int[size()];
        conditions = terms.conditions().toArray(new Wall[size()]);
        FaceGeometry f = new FaceGeometry(terms);
        for (int face = 0; face < size(); face++) {
            int cell = mesh.boundaryCell(face);
            f.select(cell, mesh.boundarySide(face));
            faults.check(f, cell, mesh.cells() + face);
            conductance[face] = f.k;
            diffusivity[face] = f.s.dot(f.conormal) / f.s.dot(f.s);
            partner[face] = face < outer ? -1 : otherSide(whole, face);
        }
    }

    /** Two cells may share several faces, so it is the one with the nearest centre. */
    private int otherSide(Mesh whole, int face) {
        int other = whole.across(mesh.boundarySide(face));
        Vector3 centre = new Vector3().setPoint(mesh, mesh.cells() + face);
        return IntStream.range(mesh.firstSide(other), mesh.firstSide(other + 1))
                        .filter(side -> whole.across(side) == mesh.boundaryCell(face))
                        .mapToObj(mesh::across)
                        .min(Comparator.comparingDouble(point -> new Vector3()
                                .setPoint(mesh, point)
                                .subtract(centre)
                                .length()))
                        .orElseThrow()
                - mesh.cells();
    }

    /** Once the flows are known, gives the faces between zones their conditions, and simplifies the others. */
    void settleConditions() {
        for (int face = 0; face < size(); face++) {
            if (face >= outer) {
                conditions[face] = between(face, partner[face]);
            } else if (kind(face) == Wall.Kind.TOTAL_FLUX_IN && flow[face] == 0) {
                conditions[face] = new Wall(Wall.Kind.FLUX_IN, 0);
            }
        }
    }

    private Wall between(int face, int other) {
        if (is(Zone.Role.HELD, face) || is(Zone.Role.HELD, other)) {
            return Wall.VALUE;
        }
        if (is(Zone.Role.DEAD, face) || is(Zone.Role.DEAD, other)) {
            return is(Zone.Role.DEAD, face) ? Wall.FOLLOWS : Wall.INSULATED;
        }
        if (flow[face] != 0) {
            // As at an outlet, the upstream side may be unable to resolve the way to the face's value.
            return flow[face] > 0 ? Wall.FOLLOWS : Wall.BALANCES;
        }
        if (conductance[face] == 0 || conductance[other] == 0) {
            return Wall.INSULATED;
        }
        boolean weaker =
                conductance[face] < conductance[other] || (conductance[face] == conductance[other] && face < other);
        return weaker ? Wall.FOLLOWS : Wall.BALANCES;
    }

    /** Whether the face's cell has this role. */
    public boolean is(Zone.Role role, int face) {
        return terms.is(role, mesh.boundaryCell(face));
    }

    public int size() {
        return conductance.length;
    }

    public Wall condition(int face) {
        return conditions[face];
    }

    public Wall.Kind kind(int face) {
        return conditions[face].kind();
    }

    public double area(int face) {
        return mesh.faceArea(mesh.boundaryCell(face), mesh.boundarySide(face));
    }

    /** The transfer coefficient times the area of the face. */
    public double transfer(int face) {
        return kind(face) == Wall.Kind.TRANSFER ? conditions[face].transfer() * area(face) : 0;
    }

    /** The weight of a derivative in the face's own equation: its conductance or, where nothing else is left, a stand-in. */
    public double weight(int face) {
        boolean determined =
                transfer(face) > 0 || kind(face) == Wall.Kind.BALANCES || kind(face) == Wall.Kind.TOTAL_FLUX_IN;
        return conductance[face] > 0 || determined ? conductance[face] : 1;
    }

    /** What a condition with this datum lets in through the whole face, whatever φ is. */
    public double inflow(int face, double datum) {
        return switch (kind(face)) {
            case FLUX_IN, TOTAL_FLUX_IN -> datum * area(face);
            case NORMAL_GRADIENT -> datum * area(face) * diffusivity[face];
            default -> 0;
        };
    }
}
