package org.fvgrad.fvm.internal.flux;

import org.fvgrad.fvm.Outflow;
import org.fvgrad.fvm.internal.terms.Wall;
import org.fvgrad.fvm.internal.terms.WallFaces;
import org.fvgrad.fvm.internal.terms.Zone;

/**
 * How far each boundary face obeys its condition. Where a flow leaves faster than diffusion can work back to the cell's
 * centre, the condition acts in a layer that the grid cannot hold. The face's unknown then leans to the value φ_L that
 * the cell extrapolates: its equation is θ × (the condition) + (1 − θ) × (φ_b − φ_L), with θ = min(1, 1/Pe²).
 */
public final class Outlets {
    private final WallFaces walls;
    private final Outflow rule;

    Outlets(WallFaces walls, Outflow rule) {
        this.walls = walls;
        this.rule = rule;
    }

    /** θ. The edge of a region is no outlet of the user's, and is always weak. */
    public double obedience(int face) {
        if (walls.kind(face) == Wall.Kind.PERIODIC) {
            return 0;
        }
        boolean forces = switch (walls.kind(face)) {
            case VALUE, FOLLOWS, TRANSFER, FLUX_IN -> rule == Outflow.WEAK || walls.isCut(face);
            case INSULATED, NORMAL_GRADIENT, TOTAL_FLUX_IN, BALANCES, PERIODIC -> false;
        };
        if (!forces || walls.flow[face] <= walls.conductance[face] || walls.is(Zone.Role.HELD, face)) {
            return 1;
        }
        double inversePeclet = walls.conductance[face] / walls.flow[face];
        return inversePeclet * inversePeclet;
    }

    /** Whether the condition names a value, its datum or its partner's. */
    boolean namesValue(int face) {
        return walls.kind(face) == Wall.Kind.VALUE
                || walls.kind(face) == Wall.Kind.FOLLOWS
                || walls.kind(face) == Wall.Kind.PERIODIC;
    }

    /** Whether the face's equation has the units of φ, and is solved once its cell and its partner are known. */
    boolean isExplicit(int face) {
        return namesValue(face) || obedience(face) < 1;
    }

    /** The factor of φ_b − φ_L in the equation, before {@link #scale}. For a flux it is that of an exponential layer. */
    double leaning(int face) {
        return (1 - obedience(face)) * (namesValue(face) ? 1 : walls.flow[face] + walls.transfer(face));
    }

    /** What gives an explicit equation the units of φ. */
    double scale(int face) {
        double theta = obedience(face);
        if (namesValue(face)) {
            return 1 / (1 + theta * contact(face));
        }
        return theta == 1 ? 1 : 1 / (theta * (walls.conductance[face] + walls.transfer(face)) + leaning(face));
    }

    /** How far an explicit face moves with its cell, if there are no gradients. */
    double withCell(int face) {
        return scale(face)
                * (leaning(face) + obedience(face) * (namesValue(face) ? contact(face) : walls.conductance[face]));
    }

    /** How far it moves with its partner. */
    double withPartner(int face) {
        return walls.kind(face) == Wall.Kind.FOLLOWS ? scale(face) * obedience(face) : 0;
    }

    /** The resistance of a contact, over that from the cell's centre to the face. */
    private double contact(int face) {
        return walls.kind(face) == Wall.Kind.FOLLOWS ? walls.resistance(face) * walls.conductance[face] : 0;
    }
}
