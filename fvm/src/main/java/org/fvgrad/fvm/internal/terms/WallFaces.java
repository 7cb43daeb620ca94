package org.fvgrad.fvm.internal.terms;

import java.util.Map;
import org.fvgrad.fvm.internal.domain.Domain;
import org.fvgrad.grids.Mesh;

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
    /** The other side of a face between zones, or of a periodic one; otherwise -1. */
    public final int[] partner;
    /** The number of the domain's own faces. */
    public final int outer;

    private final Terms terms;
    private final Mesh mesh;
    private final Wall[] conditions;

    private final Domain domain;

    WallFaces(Terms terms, Domain domain, FaceFaults faults) {
        this.terms = terms;
        this.domain = domain;
        mesh = terms.mesh();
        outer = domain.outer;
        partner = domain.partner;
        conductance = new double[mesh.boundaryFaces()];
        diffusivity = new double[size()];
        flow = new double[size()];
        conditions = terms.conditions().toArray(new Wall[size()]);
        FaceGeometry f = new FaceGeometry(terms);
        for (int face = 0; face < size(); face++) {
            int cell = mesh.boundaryCell(face);
            f.select(cell, mesh.boundarySide(face));
            diffusivity[face] = f.diffusivity;
            if (!domain.wraps(face)) {
                faults.check(f, cell, mesh.cells() + face);
                conductance[face] = f.k;
            }
        }
    }

    /** Whether a face lies between two zones. */
    public boolean isCut(int face) {
        return partner[face] >= 0 && !domain.wraps(face);
    }

    /** Whether its flux is that of one of the {@link InteriorFaces}. */
    boolean wraps(int face) {
        return domain.wraps(face);
    }

    /** The jump in φ across a contact, for a unit of flux through the whole face. */
    public double resistance(int face) {
        Map<Integer, Double> all = terms.joints().resistance();
        return all.isEmpty() || face < outer
                ? 0
                : all.getOrDefault(domain.numbering.sourceSide(mesh.boundaryCell(face), mesh.boundarySide(face)), 0.0)
                        / area(face);
    }

    /** Once the flows are known, gives the faces between zones their conditions, and simplifies the others. */
    void settleConditions() {
        for (int face = 0; face < size(); face++) {
            if (isCut(face)) {
                conditions[face] = between(face, partner[face]);
            } else if (kind(face) == Wall.Kind.TOTAL_FLUX_IN && flow[face] == 0 && conditions[face].transfer() == 0) {
                conditions[face] = new Wall(Wall.Kind.FLUX_IN, 0);
            }
        }
    }

    private Wall between(int face, int other) {
        if (is(Zone.Role.HELD, face) || is(Zone.Role.HELD, other)) {
            boolean resists = resistance(face) > 0 && !is(Zone.Role.HELD, face);
            return resists ? new Wall(Wall.Kind.TRANSFER, 1 / (resistance(face) * area(face))) : Wall.VALUE;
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
        return mesh.faceArea(mesh.boundaryCell(face), mesh.boundarySide(face))
                * terms.sweep(mesh.boundaryCell(face), mesh.boundarySide(face));
    }

    /** The transfer coefficient times the area of the face. */
    public double transfer(int face) {
        return conditions[face].transfer() == 0 ? 0 : conditions[face].transfer() * area(face);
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
