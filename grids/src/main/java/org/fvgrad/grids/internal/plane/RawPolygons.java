package org.fvgrad.grids.internal.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fvgrad.grids.internal.mesh.Mending;
import org.fvgrad.grids.internal.mesh.MeshSource;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.mesh.Topology;
import org.fvgrad.grids.internal.support.IntList;

/** Polygons in either winding. The items of a boundary are its edges, two nodes each. */
public final class RawPolygons extends RawMesh {
    private final Polygons given;
    private final IntList walls = new IntList();

    /** Takes the arrays over. The nodes of cell c are {@code nodes[start[c]]} to {@code nodes[start[c + 1] - 1]}. */
    public RawPolygons(double[] x, double[] y, int[] start, int[] nodes, MeshSource source) {
        super(source);
        given = new Polygons(x, y, start, nodes);
    }

    /** Takes a boundary as meant where it touches another: it is not joined, and gives no warning. */
    public void keepApart(Group boundary) {
        walls.addAll(boundary.items().toArray());
    }

    @Override
    protected int cells() {
        return given.cells();
    }

    @Override
    protected void checkBoundary(Group boundary) {
        String name = "boundary '" + boundary.name() + "'";
        if (boundary.items().size() % 2 != 0) {
            throw source.error(name + " has an odd number of nodes. Give two for each edge.");
        }
        checkRange(name + " uses node ", boundary.items().toArray(), given.x.length);
    }

    @Override
    public Built build() {
        List<Mending> mendings = new ArrayList<>();
        Polygons cells = tidy(given, mendings);
        Topology topology = EdgePairing.of(cells, source);
        Mending joins = Seams.find(cells, topology, wallsOf(new Tiling(cells, topology), mendings), source);
        if (!joins.isEmpty()) {
            mendings.add(joins);
            cells = tidy(cells.mended(joins), mendings);
            topology = EdgePairing.of(cells, source);
        }
        Tiling tiling = new Tiling(cells, topology);
        Overlaps.warn(cells, topology, wallsOf(tiling, mendings), source);
        return named(tiling, pairs -> tiling.sides(mend(pairs, mendings)));
    }

    private BitSet wallsOf(Tiling tiling, List<Mending> mendings) {
        BitSet faces = new BitSet();
        Arrays.stream(tiling.topology.boundaryFacesAmong(tiling.sides(mend(walls.toArray(), mendings))))
                .forEach(faces::set);
        return faces;
    }

    private Polygons tidy(Polygons untidy, List<Mending> mendings) {
        new CellCheck(untidy, source).checkArrays();
        Polygons cells = untidy;
        while (!new CellCheck(cells, source).checkShapes()) {
            Mending collapse = cells.collapsedEdges();
            mendings.add(collapse);
            cells = cells.mended(collapse);
        }
        return cells;
    }

    private static int[] mend(int[] pairs, List<Mending> mendings) {
        int[] mended = pairs;
        for (Mending mending : mendings) {
            mended = mending.applyToEdges(mended);
        }
        return mended;
    }
}
