package org.fvgrad.fvm.internal.terms;

import java.util.Objects;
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

    /** Periodic faces may differ by this share of the fastest flow, as their nodes do in a file. */
    private static final double MISMATCH = 1e-3;

    private final Mesh mesh;
    private final Terms terms;
    private final InteriorFaces faces;
    private final WallFaces walls;
    /** For the interior faces, then the boundary faces. */
    private final double[] doubt;

    private Flows(Terms terms, InteriorFaces faces, WallFaces walls) {
        this.terms = terms;
        mesh = terms.mesh();
        this.faces = faces;
        this.walls = walls;
        doubt = new double[faces.size() + mesh.boundaryFaces()];
    }

    /** Fills in the faces' flows, and returns the volume that each cell gives off, or null if none does. */
    static double @Nullable [] measure(Terms terms, InteriorFaces faces, WallFaces walls) {
        if (terms.flow() == null) {
            return null;
        }
        Flows flows = new Flows(terms, faces, walls);
        double fastest = Parallel.max(flows.doubt.length, flows::measure);
        Parallel.forRange(flows.doubt.length, (from, to) -> flows.dropTrickles(TRICKLE * fastest, from, to));
        for (int face = 0; face < walls.flow.length; face++) {
            if (walls.partner[face] > face) {
                walls.flow[walls.partner[face]] = -walls.flow[face];
            }
        }
        flows.requirePeriodic(fastest);
        return flows.divergence();
    }

    /** What leaves through a periodic face must enter through its partner. What they differ by is in doubt. */
    private void requirePeriodic(double fastest) {
        VolumeFlux.Gauge gauge = Objects.requireNonNull(terms.gauge());
        for (int face = 0; face < walls.outer; face++) {
            int other = walls.partner[face];
            if (other >= 0) {
                int cell = mesh.boundaryCell(face);
                double gap = Math.abs(gauge.through(cell, mesh.boundarySide(face))
                        + gauge.through(mesh.boundaryCell(other), mesh.boundarySide(other)));
                if (gap > MISMATCH * fastest * mesh.faceArea(cell, mesh.boundarySide(face))) {
                    throw new InputException("The flow is not periodic: what crosses the face at "
                            + position(faces.size() + face) + " differs from what crosses its partner at "
                            + position(faces.size() + other) + ". Check the velocity there.");
                }
                doubt[faces.size() + face] += gap;
            }
        }
    }

    private String position(int face) {
        return Numbers.position(
                mesh.dimension(),
                mesh.faceX(cell(face), side(face)),
                mesh.faceY(cell(face), side(face)),
                mesh.faceZ(cell(face), side(face)));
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
        VolumeFlux.Gauge gauge = Objects.requireNonNull(terms.gauge());
        double fastest = 0;
        for (int face = from; face < to; face++) {
            if (face >= faces.size() && walls.wraps(face - faces.size())) {
                continue;
            }
            double volume = gauge.through(cell(face), side(face));
            if (!Double.isFinite(volume + gauge.doubt())) {
                throw new InputException(
                        "The flow is not finite on the face at " + position(face) + ". Check the velocity there.");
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
