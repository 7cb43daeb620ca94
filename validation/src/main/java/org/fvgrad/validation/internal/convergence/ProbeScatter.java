package org.fvgrad.validation.internal.convergence;

import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.PointLocation;
import org.fvgrad.grids.internal.support.Vector3;
import org.fvgrad.problems.Reading;

/**
 * A probe is extrapolated from the centre of its cell. That error is as large as the solution's own, but goes by where
 * in the cell the probe falls, and so changes at random from level to level.
 */
public final class ProbeScatter {
    private ProbeScatter() {}

    /** The most that the cell's linear profile misses a neighbour by; a quarter of it, for half the distance. */
    public static double at(Reading.Probe probe, Mesh mesh, double[] phi, VectorField gradient) {
        double most = 0;
        for (int point : PointLocation.of(mesh, probe.x(), probe.y(), probe.z().orElse(0))) {
            int cell = point < mesh.cells() ? point : mesh.boundaryCell(point - mesh.cells());
            Vector3 centre = new Vector3().setPoint(mesh, cell);
            Vector3 slope = new Vector3().set(gradient.x(cell), gradient.y(cell), gradient.z(cell));
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                double rise = slope.dot(
                        new Vector3().setPoint(mesh, mesh.across(side)).subtract(centre));
                most = Math.max(most, Math.abs(phi[mesh.across(side)] - phi[cell] - rise));
            }
        }
        return most / 4;
    }
}
