package org.fvgrad.grids.internal.format.foam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.support.DoubleList;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.Parallel;

/** An OpenFOAM mesh that is one cell thick along an axis, and so is 2D. The faces of its back plane are the cells. */
final class Slab {
    /** A point is on the back or the front plane if it is within this part of the thickness from it. */
    private static final double ON_PLANE = 1e-3;

    /** OpenFOAM writes six digits unless it is told otherwise. */
    private static final double ROUNDING = 1e-5;

    private final PolyMesh mesh;
    private final Draft draft;
    private final IntRows faces;
    private final int axis;
    private final boolean[] back;
    private final double tolerance;
    private final boolean hasTwoPlanes;

    private Slab(PolyMesh mesh, int axis) {
        this.mesh = mesh;
        this.axis = axis;
        draft = mesh.draft;
        faces = mesh.faces;
        double[] u = draft.axes.get(axis).shared();
        double least = -Parallel.max(u, -1);
        double greatest = Parallel.max(u, 1);
        tolerance = ON_PLANE * (greatest - least);
        back = new boolean[u.length];
        hasTwoPlanes = Parallel.sum(u.length, (from, to) -> {
                    for (int point = from; point < to; point++) {
                        back[point] = u[point] - least <= tolerance;
                        if (!back[point] && greatest - u[point] > tolerance) {
                            return 1;
                        }
                    }
                    return 0;
                })
                == 0;
    }

    /** The 2D mesh, if it is one. Of several thin axes, one that an empty patch faces is preferred. */
    static Optional<RawMesh> flatten(PolyMesh mesh) {
        List<Slab> thin = new ArrayList<>();
        for (int axis = 2; axis >= 0 && thin.stream().noneMatch(Slab::hasEmptyBack); axis--) {
            Optional.of(new Slab(mesh, axis)).filter(slab -> slab.hasTwoPlanes).ifPresent(thin::add);
        }
        return thin.stream()
                .filter(Slab::hasEmptyBack)
                .findFirst()
                .or(() -> thin.stream().limit(1).filter(Slab::isUpright).findFirst())
                .flatMap(slab -> slab.backFaces().map(slab::cellsOf));
    }

    private boolean hasEmptyBack() {
        return mesh.ofType("empty").stream()
                .anyMatch(patch -> IntStream.range(patch.from(), patch.to()).anyMatch(this::isBack));
    }

    /** Whether every edge from the back to the front runs along the axis. */
    private boolean isUpright() {
        for (int face = 0; face < faces.rows(); face++) {
            for (int i = 0; i < faces.size(face); i++) {
                int a = faces.get(face, i);
                int b = faces.next(face, i);
                for (int other = 1; other <= 2 && back[a] != back[b]; other++) {
                    DoubleList u = draft.axes.get((axis + other) % 3);
                    if (Math.abs(u.get(a) - u.get(b)) > tolerance + ROUNDING * Math.abs(u.get(a))) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private boolean isBack(int face) {
        return liesOn(true, face);
    }

    /** Whether all the points of a face are on the back plane, or none. */
    private boolean liesOn(boolean backPlane, int face) {
        int[] points = faces.items;
        for (int at = faces.start[face], end = faces.start[face + 1]; at < end; at++) {
            if (back[points[at]] != backPlane) {
                return false;
            }
        }
        return true;
    }

    private boolean covers(int face) {
        return liesOn(true, face) || liesOn(false, face);
    }

    /** For each cell its face on the back plane, if each has just one. */
    private Optional<int[]> backFaces() {
        int[] owner = mesh.owner;
        int cells = Parallel.max(owner) + 1;
        if (cells > owner.length) {
            throw mesh.damaged("'owner' names cell " + (cells - 1) + ", but there are only " + owner.length + " faces");
        }
        int[] backFace = new int[cells];
        Arrays.fill(backFace, -1);
        int[] found = Parallel.filter(owner.length, this::isBack);
        for (int face : found) {
            if (backFace[owner[face]] >= 0) {
                return Optional.empty();
            }
            backFace[owner[face]] = face;
        }
        return found.length < cells ? Optional.empty() : Optional.of(backFace);
    }

    private RawMesh cellsOf(int[] backFaces) {
        if (!hasEmptyBack()) {
            draft.note("it is one cell thick along " + "xyz".charAt(axis) + ", so it is read as 2D, though not between"
                    + " empty patches.\nFor 3D, add the line note \"" + PolyMesh.SOLID_NOTE
                    + "\"; to the header of its file 'boundary'.");
        }
        return new BackPlane(mesh, point -> back[point]).cellsOf(backFaces, axis, this::covers);
    }
}
