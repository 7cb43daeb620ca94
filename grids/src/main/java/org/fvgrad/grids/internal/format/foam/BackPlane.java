package org.fvgrad.grids.internal.format.foam;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.foam.PolyMesh.Patch;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.mesh.RawMesh.Group;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.Parallel;

/** The 2D mesh on the back of one layer of cells. A face across the layer becomes the edge that it has there. */
final class BackPlane {
    private final PolyMesh mesh;
    private final Draft draft;
    private final IntPredicate points;

    BackPlane(PolyMesh mesh, IntPredicate points) {
        this.mesh = mesh;
        this.points = points;
        draft = mesh.draft;
    }

    /** Makes a cell of each back face. The faces that cover the layer give no edges. */
    RawMesh cellsOf(int[] backFaces, int flatAxis, IntPredicate covers) {
        IntRows cells = mesh.faces.select(backFaces);
        draft.start.takeOver(IntList.around(cells.start));
        draft.nodes.takeOver(IntList.around(cells.items));
        draft.marks.takeOver(IntList.around(backFaces));
        addBoundaries(covers);
        for (Group zone : mesh.faceZones()) {
            draft.interiors.add(
                    edges(zone.name(), IntStream.of(zone.items().toArray()).filter(covers.negate())));
        }
        draft.regions.addAll(mesh.zones(backFaces.length));
        draft.dropAxis(flatAxis);
        return draft.finish(face -> "face " + face);
    }

    private Group edges(String name, IntStream faces) {
        Group edges = new Group(name);
        faces.forEach(face -> {
            for (int i = 0; i < mesh.faces.size(face); i++) {
                int a = mesh.faces.get(face, i);
                int b = mesh.faces.next(face, i);
                if (a != b && points.test(a) && points.test(b)) {
                    edges.items().addAll(new int[] {a, b});
                }
            }
        });
        return edges;
    }

    private void addBoundaries(IntPredicate covers) {
        Set<List<Integer>> seen = new HashSet<>();
        Set<String> baffles = new LinkedHashSet<>();
        for (Patch patch : mesh.patches) {
            Group boundary = edges(
                    patch.name(),
                    IntStream.of(Parallel.filter(patch.to() - patch.from(), i -> !covers.test(patch.from() + i)))
                            .map(i -> patch.from() + i));
            int[] ends = boundary.items().toArray();
            for (int i = 0; i < ends.length; i += 2) {
                if (!seen.add(List.of(Math.min(ends[i], ends[i + 1]), Math.max(ends[i], ends[i + 1])))) {
                    baffles.add(patch.name());
                }
            }
            draft.boundaries.add(boundary);
            if (patch.isWall()) {
                draft.walls.add(boundary);
            }
        }
        if (!baffles.isEmpty()) {
            draft.warn(
                    "the two sides of baffle " + String.join(", ", baffles)
                            + " share their points, so it is read as no wall. To keep it, run mergeOrSplitBaffles -split -overwrite.");
        }
    }
}
