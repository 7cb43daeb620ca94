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

    /**
     * The most that the cell's linear profile misses a neighbour by; a quarter of it, for half the distance. Neighbours
     * at a vertex count, since a gradient can fit those across a triangle's three faces all too well.
     */
    public static double at(Reading.Probe probe, Mesh mesh, double[] phi, VectorField gradient) {
        double most = 0;
        for (int point : PointLocation.of(mesh, probe.x(), probe.y(), probe.z().orElse(0))) {
            int cell = point < mesh.cells() ? point : mesh.boundaryCell(point - mesh.cells());
            Vector3 centre = new Vector3().setPoint(mesh, cell);
            Vector3 slope = new Vector3().set(gradient.x(cell), gradient.y(cell), gradient.z(cell));
            for (int corner = 0; corner < mesh.vertices(cell); corner++) {
                int node = mesh.vertex(cell, corner);
                for (int i = 0; i < mesh.cellsAtNode(node); i++) {
                    int other = mesh.cellAtNode(node, i);
                    double rise = slope.dot(new Vector3().setPoint(mesh, other).subtract(centre));
                    most = Math.max(most, Math.abs(phi[other] - phi[cell] - rise));
                }
            }
        }
        return most / 4;
    }
}
