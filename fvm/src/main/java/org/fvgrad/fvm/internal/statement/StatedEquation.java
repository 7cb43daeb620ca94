package org.fvgrad.fvm.internal.statement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fvgrad.fvm.CellFunction;
import org.fvgrad.fvm.internal.domain.Joints;
import org.fvgrad.fvm.internal.flow.VolumeFlux;
import org.fvgrad.fvm.internal.terms.Load;
import org.fvgrad.fvm.internal.terms.Terms;
import org.fvgrad.fvm.internal.terms.Wall;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SpatialFunction;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * An equation at one time, as its builder collected it.
 *
 * @param capacity C, which is 1 if it is absent
 * @param walls the condition of each boundary face
 */
public record StatedEquation(
        Mesh mesh,
        BoundaryNames names,
        Joints joints,
        Partition partition,
        @Nullable VolumeFlux flow,
        CellTerm source,
        CellTerm reaction,
        CellTerm capacity,
        List<WallLaw> walls,
        @Nullable VectorField exactGradient) {
    public boolean hasNonlinearDiffusivity() {
        return partition.zones.stream().anyMatch(zone -> zone.diffusivity().isNonlinear());
    }

    public boolean isNonlinear(boolean inTime) {
        return hasNonlinearDiffusivity()
                || source.law() != null
                || reaction.law() != null
                || (inTime && capacity.law() != null)
                || walls.stream().anyMatch(WallLaw::nonlinear);
    }

    /**
     * The linear problem at one state of φ: with Γ as it is there, and the tangents of the other nonlinear terms.
     *
     * @param at the state, which a linear equation does without
     * @param storage the time derivative, if there is one
     * @param previous a problem to take over from whatever has not changed
     */
    public LinearProblem freeze(@Nullable Iterate at, @Nullable Storage storage, @Nullable LinearProblem previous) {
        List<Wall> conditions = new ArrayList<>(walls.size());
        double[] datum = new double[walls.size()];
        for (int face = 0; face < datum.length; face++) {
            int point = mesh.cells() + face;
            WallLaw.Linear linear =
                    walls.get(face).at(mesh, point, at == null ? 0 : at.values[point], at == null ? 0 : at.scale);
            conditions.add(linear.wall());
            datum[face] = linear.datum();
            if (at != null && linear.wall().kind() == Wall.Kind.VALUE) {
                at.values[point] = datum[face];
            }
        }
        Split made = production(at);
        Split kept = storage == null ? null : stored(storage, at);
        Terms terms = new Terms(
                mesh,
                joints,
                partition.zones,
                partition.labels,
                flow,
                Arrays.stream(made.loss).allMatch(c -> c == 0) ? null : made.loss,
                kept == null ? null : kept.loss,
                conditions,
                at != null && hasNonlinearDiffusivity() ? at.onFaces(partition.labels) : null);
        return new LinearProblem(
                terms,
                new Load(
                        withHeldValues(made.gain),
                        kept == null ? null : kept.gain,
                        datum,
                        partition.held,
                        exactGradient),
                previous);
    }

    /** A term that is gain − loss × φ in each cell. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Split(double[] gain, double[] loss) {}

    /** f − cφ. */
    double produced(int cell, double phi) {
        return source.at(mesh, cell, phi) - reaction.at(mesh, cell, phi) * phi;
    }

    private Split production(@Nullable Iterate at) {
        if (at == null || (source.law() == null && reaction.law() == null)) {
            return new Split(
                    source.values() == null ? new double[mesh.cells()] : source.values(),
                    reaction.values() == null ? new double[0] : reaction.values());
        }
        return tangent(this::produced, at);
    }

    /** −C ∂φ/∂t. */
    private Split stored(Storage storage, @Nullable Iterate at) {
        if (at != null && capacity.law() != null) {
            Split split =
                    tangent((cell, phi) -> -capacityAt(cell, phi) * storage.rate() * (phi - storage.past()[cell]), at);
            // Where C falls steeply, as after a melting range, its tangent would release heat: take the chord there.
            for (int cell = 0; cell < mesh.cells(); cell++) {
                double chord = capacityAt(cell, at.values[cell]) * storage.rate();
                if (split.loss[cell] < chord) {
                    split.loss[cell] = chord;
                    split.gain[cell] = chord * storage.past()[cell];
                }
            }
            return split;
        }
        Split split = new Split(new double[mesh.cells()], new double[mesh.cells()]);
        Parallel.forRange(mesh.cells(), (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                split.loss[cell] = capacityAt(cell, 0) * storage.rate();
                split.gain[cell] = split.loss[cell] * storage.past()[cell];
            }
        });
        return split;
    }

    private double capacityAt(int cell, double phi) {
        double value = capacity.isAbsent() ? 1 : capacity.at(mesh, cell, phi);
        if (!(value > 0)) {
            throw new InputException(
                    "The capacity is " + Numbers.brief(value) + " in " + mesh.describe(cell) + ". It must be above 0.");
        }
        return value;
    }

    private Split tangent(CellFunction term, Iterate at) {
        Split split = new Split(new double[mesh.cells()], new double[mesh.cells()]);
        Parallel.forRange(
                mesh.cells(),
                (from, to) -> IntStream.range(from, to).forEach(cell -> {
                    double phi = at.values[cell];
                    double value = term.at(cell, phi);
                    split.loss[cell] = 0 - Tangent.slope(other -> term.at(cell, other), phi, value, at.scale);
                    split.gain[cell] = value + split.loss[cell] * phi;
                }));
        return split;
    }

    private double[] withHeldValues(double[] gain) {
        int[] labels = partition.labels;
        if (labels == null || partition.held.isEmpty()) {
            return gain;
        }
        CellTerm check = CellTerm.absent("held value");
        double[] all = new double[gain.length];
        Arrays.setAll(all, cell -> {
            SpatialFunction value = partition.held.get(labels[cell]);
            return value == null
                    ? gain[cell]
                    : check.finite(value.at(mesh.x(cell), mesh.y(cell), mesh.z(cell)), mesh, cell);
        });
        return all;
    }
}
