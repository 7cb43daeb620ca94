package org.fvgrad.fvm.internal.terms;

import org.fvgrad.fvm.internal.domain.Domain;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.grids.internal.support.Vector3;

/**
 * The interior faces, each once, with what flows and conducts through them.
 *
 * <p>They are grouped so that threads can add fluxes to cells without meeting: group g holds the faces of chunk g of the
 * cells that stay within its band of chunks, and the groups after those hold the faces that lead from each chunk to later
 * bands. The periodic faces come last.
 */
public final class InteriorFaces {
    /** Faces between bands cost a second pass over their cells, and in space a chunk can be thinner than one layer of cells. */
    private static final int FEWEST_BANDS = 16;

    /** The number of chunks of cells, and of those in a band. */
    private final int chunks;

    private final int band;

    /** Group g runs from {@code groupStart[g]} up to {@code groupStart[g + 1]}. */
    private final int[] groupStart;

    /** Each face is a side of its owner P, and leads to its neighbour N. */
    public final int[] owner;

    public final int[] neighbour;
    public final int[] side;
    public final double[] conductance;

    /** The volume flux from P to N; empty without convection. {@link Flows} fills it in. */
    public final double[] flow;

    /** The boundary face of the owner of each periodic face. */
    public final int[] wrapping;

    private final Domain domain;

    /** No face spans so many bands, so the groups between bands that lie this far apart have no cell in common. */
    private final int turns;

    InteriorFaces(Terms terms, Domain domain, FaceFaults faults) {
        this.domain = domain;
        wrapping = domain.wrappingFaces();
        Mesh mesh = terms.mesh();
        chunks = Parallel.chunks(mesh.cells());
        band = mesh.dimension() == 2 ? 1 : Math.max(1, chunks / FEWEST_BANDS);
        groupStart = new int[2 * chunks + 1];
        Parallel.forRange(mesh.cells(), (from, to) -> count(mesh, from, to));
        for (int group = 0; group < 2 * chunks; group++) {
            groupStart[group + 1] += groupStart[group];
        }
        int count = groupStart[2 * chunks] + wrapping.length;
        owner = new int[count];
        neighbour = new int[count];
        side = new int[count];
        conductance = new double[count];
        flow = new double[terms.convects() ? count : 0];

        turns = 1 + (int) Parallel.max(mesh.cells(), (from, to) -> list(terms, faults, from, to));
        FaceGeometry geometry = new FaceGeometry(terms);
        for (int face = firstPeriodic(); face < count; face++) {
            int wall = wrapping[face - firstPeriodic()];
            owner[face] = mesh.boundaryCell(wall);
            side[face] = mesh.boundarySide(wall);
            neighbour[face] = mesh.boundaryCell(domain.partner[wall]);
            select(geometry, face);
            faults.check(geometry, owner[face], neighbour[face]);
            conductance[face] = geometry.k;
        }
    }

    public int firstPeriodic() {
        return groupStart[2 * chunks];
    }

    public void select(FaceGeometry geometry, int face) {
        if (face < firstPeriodic()) {
            geometry.select(owner[face], side[face]);
        } else {
            geometry.selectAcross(wrapping[face - firstPeriodic()], domain);
        }
    }

    /** Turns a vector from the way that the owner of a face sees it to the way that its neighbour does. */
    public Vector3 forNeighbour(int face, Vector3 v) {
        return face < firstPeriodic()
                ? v
                : domain.seam(wrapping[face - firstPeriodic()]).turnBack(v);
    }

    /** The neighbour's own side of a periodic face. */
    public int farSide(int face) {
        return domain.mesh.boundarySide(domain.partner[wrapping[face - firstPeriodic()]]);
    }

    public int size() {
        return owner.length;
    }

    public double flow(int face) {
        return flow.length == 0 ? 0 : flow[face];
    }

    /** Runs work that adds to the cells on both sides of a range of faces, over all the faces. */
    public void scatter(Parallel.Range work) {
        int bands = (chunks + band - 1) / band;
        Parallel.forEach(bands, each -> runBand(work, 0, each));
        for (int turn = 0; turn < turns; turn++) {
            int first = turn;
            Parallel.forEach((bands - turn + turns - 1) / turns, i -> runBand(work, chunks, first + i * turns));
        }
        work.run(firstPeriodic(), size());
    }

    private void runBand(Parallel.Range work, int firstGroup, int which) {
        for (int chunk = which * band; chunk < Math.min(chunks, (which + 1) * band); chunk++) {
            work.run(groupStart[firstGroup + chunk], groupStart[firstGroup + chunk + 1]);
        }
    }

    private int bandOf(int cell) {
        return cell / Parallel.CHUNK / band;
    }

    private int endOfBand(Mesh mesh, int cell) {
        return (int) Math.min(mesh.cells(), (bandOf(cell) + 1L) * band * Parallel.CHUNK);
    }

    private void count(Mesh mesh, int from, int to) {
        int end = endOfBand(mesh, from);
        int cells = mesh.cells();
        int inChunk = 0;
        int inBand = 0;
        int beyond = 0;
        for (int s = mesh.firstSide(from), last = mesh.firstSide(to); s < last; s++) {
            int other = mesh.across(s);
            inChunk += other >= from && other < to ? 1 : 0;
            inBand += other >= to && other < end ? 1 : 0;
            beyond += other >= end && other < cells ? 1 : 0;
        }
        groupStart[from / Parallel.CHUNK + 1] = inChunk / 2 + inBand;
        groupStart[chunks + from / Parallel.CHUNK + 1] = beyond;
    }

    /** Returns the most bands that one of the faces leads on. */
    private int list(Terms terms, FaceFaults faults, int from, int to) {
        Mesh mesh = terms.mesh();
        FaceGeometry geometry = new FaceGeometry(terms);
        int within = groupStart[from / Parallel.CHUNK];
        int beyond = groupStart[chunks + from / Parallel.CHUNK];
        int end = endOfBand(mesh, from);
        int furthest = from;
        for (int cell = from; cell < to; cell++) {
            for (int s = mesh.firstSide(cell); s < mesh.firstSide(cell + 1); s++) {
                int other = mesh.across(s);
                if (other > cell && other < mesh.cells()) {
                    int face = other < end ? within++ : beyond++;
                    geometry.select(cell, s);
                    faults.check(geometry, cell, other);
                    owner[face] = cell;
                    neighbour[face] = other;
                    side[face] = s;
                    conductance[face] = geometry.k;
                    furthest = other > furthest ? other : furthest;
                }
            }
        }
        return bandOf(furthest) - bandOf(from);
    }
}
