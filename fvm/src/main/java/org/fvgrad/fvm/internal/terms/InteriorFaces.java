package org.fvgrad.fvm.internal.terms;

import org.fvgrad.fvm.internal.domain.Domain;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.grids.internal.support.Vector3;

/**
 * The interior faces, each once, with what flows and conducts through them.
 *
 * <p>They are grouped so that threads can add fluxes to cells without meeting: group g holds the faces within chunk g
 * of the cells, and the groups after those hold the faces that lead from each chunk to later ones. The periodic faces come last.
 */
public final class InteriorFaces {
    /** The number of chunks of cells. */
    final int chunks;

    /** Group g runs from {@code groupStart[g]} up to {@code groupStart[g + 1]}. */
    final int[] groupStart;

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

    /** No face spans so many chunks, so the groups between chunks that lie this far apart have no cell in common. */
    private final int turns;

    InteriorFaces(Terms terms, Domain domain, FaceFaults faults) {
        this.domain = domain;
        wrapping = domain.wrappingFaces();
        Mesh mesh = terms.mesh();
        chunks = Parallel.chunks(mesh.cells());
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
        Parallel.forEach(chunks, group -> work.run(groupStart[group], groupStart[group + 1]));
        for (int turn = 0; turn < turns; turn++) {
            int first = chunks + turn;
            Parallel.forEach(
                    (chunks - turn + turns - 1) / turns,
                    i -> work.run(groupStart[first + i * turns], groupStart[first + i * turns + 1]));
        }
        work.run(firstPeriodic(), size());
    }

    private void count(Mesh mesh, int from, int to) {
        int within = 0;
        int beyond = 0;
        for (int s = mesh.firstSide(from); s < mesh.firstSide(to); s++) {
            int other = mesh.across(s);
            within += other >= from && other < to ? 1 : 0;
            beyond += other >= to && other < mesh.cells() ? 1 : 0;
        }
        groupStart[from / Parallel.CHUNK + 1] = within / 2;
        groupStart[chunks + from / Parallel.CHUNK + 1] = beyond;
    }

    /** Returns the most chunks that one of the faces leads on. */
    private int list(Terms terms, FaceFaults faults, int from, int to) {
        Mesh mesh = terms.mesh();
        FaceGeometry geometry = new FaceGeometry(terms);
        int within = groupStart[from / Parallel.CHUNK];
        int beyond = groupStart[chunks + from / Parallel.CHUNK];
        int furthest = from;
        for (int cell = from; cell < to; cell++) {
            for (int s = mesh.firstSide(cell); s < mesh.firstSide(cell + 1); s++) {
                int other = mesh.across(s);
                if (other > cell && other < mesh.cells()) {
                    int face = other < to ? within++ : beyond++;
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
        return (furthest - from) / Parallel.CHUNK;
    }
}
