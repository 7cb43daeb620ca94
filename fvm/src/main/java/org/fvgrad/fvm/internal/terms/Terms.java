package org.fvgrad.fvm.internal.terms;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.fvm.internal.domain.Domain;
import org.fvgrad.fvm.internal.domain.Joints;
import org.fvgrad.fvm.internal.domain.Renumbering;
import org.fvgrad.fvm.internal.domain.Rings;
import org.fvgrad.fvm.internal.flow.VolumeFlux;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SymmetryAxis;
import org.jspecify.annotations.Nullable;

/**
 * The coefficients of a linear equation: all that its operator depends on.
 *
 * @param labels the zone of each cell; null if there is one zone
 * @param reaction c in each cell
 * @param inertia what a step in time adds to c
 * @param conditions one for each of the domain's own boundary faces
 * @param state the φ at which a nonlinear Γ is taken
 */
@SuppressWarnings("ArrayRecordComponent")
public record Terms(
        Mesh mesh,
        Joints joints,
        List<Zone> zones,
        int @Nullable [] labels,
        @Nullable VolumeFlux flow,
        double @Nullable [] reaction,
        double @Nullable [] inertia,
        List<Wall> conditions,
        @Nullable State state) {
    /** A field of φ. */
    public interface State {
        double inCell(int cell);

        double onSide(int cell, int side);
    }

    public int label(int cell) {
        return labels == null ? 0 : labels[cell];
    }

    public Zone zone(int cell) {
        return zones.get(label(cell));
    }

    public boolean is(Zone.Role role, int cell) {
        return zone(cell).role() == role;
    }

    public boolean has(Zone.Role role) {
        return zones.stream().anyMatch(zone -> zone.role() == role);
    }

    public boolean convects() {
        return flow != null;
    }

    public VolumeFlux.@Nullable Gauge gauge() {
        return flow == null ? null : flow.on(mesh, joints.axis());
    }

    /** The volume of a cell: with an axis, that of its whole ring. */
    public double volume(int cell) {
        SymmetryAxis axis = joints.axis();
        return axis == null
                ? mesh.volume(cell)
                : mesh.volume(cell) * 2 * Math.PI * axis.radius(mesh.x(cell), mesh.y(cell));
    }

    /** What turns the length of a side into its area: 2πr with an axis, and otherwise 1. */
    public double sweep(int cell, int side) {
        SymmetryAxis axis = joints.axis();
        return axis == null ? 1 : Rings.sweep(mesh, axis, cell, side);
    }

    public boolean reacts() {
        return reaction != null || inertia != null;
    }

    /** cΩ: what a cell loses by reaction, and stores in a step, per unit of φ. */
    public double decay(int cell) {
        return reacts()
                ? ((reaction == null ? 0 : reaction[cell]) + (inertia == null ? 0 : inertia[cell])) * volume(cell)
                : 0;
    }

    /** Whether other terms make the same operator. */
    boolean isSameAs(Terms other) {
        return state == null
                && other.state == null
                && mesh.equals(other.mesh)
                && joints.equals(other.joints)
                && zones.equals(other.zones)
                && Arrays.equals(labels, other.labels)
                && Objects.equals(flow, other.flow)
                && Arrays.equals(reaction, other.reaction)
                && Arrays.equals(inertia, other.inertia)
                && conditions.equals(other.conditions);
    }

    /** The same terms in the solver's numbering. The resistances keep the user's. */
    Terms on(Domain domain) {
        Renumbering numbering = domain.numbering;
        State given = state;
        State moved = given == null
                ? null
                : new State() {
                    @Override
                    public double inCell(int cell) {
                        return given.inCell(numbering.source(cell));
                    }

                    @Override
                    public double onSide(int cell, int side) {
                        return given.onSide(numbering.source(cell), numbering.sourceSide(cell, side));
                    }
                };
        return new Terms(
                domain.mesh,
                joints,
                zones,
                domain.labels,
                flow,
                reaction == null ? null : numbering.toSolver(reaction),
                inertia == null ? null : numbering.toSolver(inertia),
                IntStream.range(0, domain.outer)
                        .mapToObj(face -> conditions.get(numbering.sourceFace(face)))
                        .toList(),
                moved);
    }

    /** The same terms with these cells in a zone of their own. */
    Terms with(Zone zone, IntStream cells) {
        int[] changed = labels == null ? new int[mesh.cells()] : labels.clone();
        cells.forEach(cell -> changed[cell] = zones.size());
        return new Terms(
                mesh,
                joints,
                Stream.concat(zones.stream(), Stream.of(zone)).toList(),
                changed,
                flow,
                reaction,
                inertia,
                conditions,
                state);
    }
}
