package org.fvgrad.fvm.internal.terms;

import org.fvgrad.fvm.internal.flow.VolumeFlux;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/** Measures the volume flux through every face, and tells a divergence that is real from one that quadrature left. */
final class Flows {
    /** The error that a quadrature estimates can be this many times too small where the velocity jumps. */
    private static final double MARGIN = 8;
    /** A flux this small beside the fastest is the round-off of a formula such as sin πx at a wall. */
    private static final double TRICKLE = 8 * Math.ulp(1.0);

    private final Mesh mesh;
    private final VolumeFlux flow;
    private final InteriorFaces faces;
    private final WallFaces walls;
    /** For the interior faces, then the boundary faces. */
    private final double[] doubt;

    private Flows(Mesh mesh, VolumeFlux flow, InteriorFaces faces, WallFaces walls) {
        this.mesh = mesh;
        this.flow = flow;
        this.faces = faces;
        this.walls = walls;
        doubt = new double[faces.size() + mesh.boundaryFaces()];
    }

    /** Fills in the faces' flows, and returns the volume that each cell gives off, or null if none does. */
    static double @Nullable [] measure(Terms terms, InteriorFaces faces, WallFaces walls) {
        if (terms.flow() == null) {
            return null;
        }
        Flows flows = new Flows(terms.mesh(), terms.flow(), faces, walls);
        double fastest = Parallel.max(flows.doubt.length, flows::measure);
        Parallel.forRange(flows.doubt.length, (from, to) -> flows.dropTrickles(TRICKLE * fastest, from, to));
        for (int face = 0; face < walls.flow.length; face++) {
            if (walls.partner[face] > face) {
                walls.flow[walls.partner[face]] = -walls.flow[face];
            }
        }
        return flows.divergence();
    }

    private int cell(int face) {
        return face < faces.size() ? faces.owner[face] : mesh.boundaryCell(face - faces.size());
    }

    private int side(int face) {
        return face < faces.size() ? faces.side[face] : mesh.boundarySide(face - faces.size());
    }

    private double get(int face) {
        return face < faces.size() ? faces.flow[face] : walls.flow[face - faces.size()];
    }

    private void set(int face, double volume) {
        if (face < faces.size()) {
            faces.flow[face] = volume;
        } else {
            walls.flow[face - faces.size()] = volume;
        }
    }

    /** Returns the highest speed through one of these faces. */
    private double measure(int from, int to) {
        VolumeFlux.Gauge gauge = flow.on(mesh);
        double fastest = 0;
        for (int face = from; face < to; face++) {
            double volume = gauge.through(cell(face), side(face));
            if (!Double.isFinite(volume + gauge.doubt())) {
                throw new InputException("The flow is not finite on the face at "
                        + Numbers.position(
                                mesh.dimension(),
                                mesh.faceX(cell(face), side(face)),
                                mesh.faceY(cell(face), side(face)),
                                mesh.faceZ(cell(face), side(face)))
                        + ". Check the velocity there.");
            }
            set(face, volume);
            doubt[face] = gauge.doubt();
            fastest = Math.max(fastest, Math.abs(volume) / mesh.faceArea(cell(face), side(face)));
        }
        return fastest;
    }

    private void dropTrickles(double speed, int from, int to) {
        for (int face = from; face < to; face++) {
            if (Math.abs(get(face)) <= speed * mesh.faceArea(cell(face), side(face))) {
                doubt[face] += Math.abs(get(face));
                set(face, 0);
            }
        }
    }

    private double @Nullable [] divergence() {
        double[] net = new double[mesh.cells()];
        double[] bound = new double[mesh.cells()];
        for (int face = 0; face < doubt.length; face++) {
            net[cell(face)] += get(face);
            bound[cell(face)] += doubt[face];
            if (face < faces.size()) {
                net[faces.neighbour[face]] -= get(face);
                bound[faces.neighbour[face]] += doubt[face];
            }
        }
        boolean any = false;
        for (int cell = 0; cell < net.length; cell++) {
            net[cell] = Math.abs(net[cell]) > MARGIN * bound[cell] ? net[cell] : 0;
            any |= net[cell] != 0;
        }
        return any ? net : null;
    }
}
