package org.fvgrad.fvm.internal.iteration;

import java.util.Arrays;
import java.util.BitSet;
import no.uib.cipr.matrix.sparse.Preconditioner;
import org.fvgrad.fvm.internal.flux.Discretisation;
import org.fvgrad.fvm.internal.linear.LocalCorrection;
import org.fvgrad.fvm.internal.terms.WallFaces;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.CellOrder;

/**
 * The cells in front of a given value that a strong flow leaves through.
 *
 * <p>There the flow carries out the given value and not the cell's, so the operator is nothing like its upwind part,
 * and the iterations would grow with the length of that boundary. Solving the strip exactly after each cycle cures it.
 */
final class OutflowStrip {
    /** The disturbance dies away upstream; on triangles it takes about this many layers of cells. */
    private static final int LAYERS = 10;

    private OutflowStrip() {}

    /** The cycle, followed by an exact solve in the strip if there is one. */
    static Preconditioner after(Preconditioner cycle, Discretisation system, double[] rowWeights) {
        Mesh mesh = system.medium.mesh;
        WallFaces walls = system.medium.walls;
        BitSet strip = new BitSet();
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            if (system.boundary.carriesGivenValue(face) && walls.flow[face] > walls.conductance[face]) {
                strip.set(mesh.boundaryCell(face));
            }
        }
        if (strip.isEmpty()) {
            return cycle;
        }
        for (int layer = 1; layer < LAYERS; layer++) {
            for (int cell : strip.stream().toArray()) {
                for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                    strip.set(mesh.across(side) < mesh.cells() ? mesh.across(side) : cell);
                }
            }
        }
        int[] points = system.withBoundaryFaces(CellOrder.breadthFirst(mesh, strip));
        Arrays.stream(points).forEach(strip::set);
        return LocalCorrection.after(cycle, system.entries(strip::get), points, rowWeights);
    }
}
