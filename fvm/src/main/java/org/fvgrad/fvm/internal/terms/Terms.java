package org.fvgrad.fvm.internal.terms;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.fvm.internal.flow.VolumeFlux;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.mesh.MeshAccess;
import org.jspecify.annotations.Nullable;

/**
 * The coefficients of an equation: all that its operator depends on.
 *
 * @param labels the zone of each cell; null if there is one zone
 * @param reaction c in each cell
 * @param conditions one for each of the domain's own boundary faces
 */
@SuppressWarnings("ArrayRecordComponent")
public record Terms(
        Mesh mesh,
        List<Zone> zones,
        int @Nullable [] labels,
        @Nullable VolumeFlux flow,
        double @Nullable [] reaction,
        List<Wall> conditions) {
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

    public GradientOperator gradient(GradientScheme scheme) {
        return labels == null ? scheme.on(mesh) : scheme.on(mesh, labels);
    }

    public boolean convects() {
        return flow != null;
    }

    /** cΩ: what a cell loses by reaction, per unit of φ. */
    public double decay(int cell) {
        return reaction == null ? 0 : reaction[cell] * mesh.volume(cell);
    }

    /** The same terms on the mesh cut open between the zones, whose faces there are points of their own. */
    public Terms opened() {
        return labels == null
                ? this
                : new Terms(MeshAccess.opened(mesh, labels), zones, labels, flow, reaction, conditions);
    }

    /** The same terms with these cells in a zone of their own. */
    Terms with(Zone zone, IntStream cells) {
        int[] changed = labels == null ? new int[mesh.cells()] : labels.clone();
        cells.forEach(cell -> changed[cell] = zones.size());
        return new Terms(
                mesh, Stream.concat(zones.stream(), Stream.of(zone)).toList(), changed, flow, reaction, conditions);
    }
}
