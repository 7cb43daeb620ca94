package org.fvgrad.grids.internal.format.foam;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.support.DoubleList;
import org.fvgrad.grids.internal.support.IntRows;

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
    private final BitSet back = new BitSet();
    private final double tolerance;
    private final boolean hasTwoPlanes;

    private Slab(PolyMesh mesh, int axis) {
        this.mesh = mesh;
        this.axis = axis;
        draft = mesh.draft;
        faces = mesh.faces;
        DoubleList u = draft.axes.get(axis);
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int point = 0; point < u.size(); point++) {
            least = Math.min(least, u.get(point));
            greatest = Math.max(greatest, u.get(point));
        }
        tolerance = ON_PLANE * (greatest - least);
        boolean onPlanes = true;
        for (int point = 0; point < u.size() && onPlanes; point++) {
            back.set(point, u.get(point) - least <= tolerance);
            onPlanes = back.get(point) || greatest - u.get(point) <= tolerance;
        }
        hasTwoPlanes = onPlanes;
    }

    /** The 2D mesh, if it is one. Of several thin axes, one that an empty patch faces is preferred. */
    static Optional<RawMesh> flatten(PolyMesh mesh) {
        List<Slab> thin = IntStream.of(2, 1, 0)
                .mapToObj(axis -> new Slab(mesh, axis))
                .filter(slab -> slab.hasTwoPlanes)
                .toList();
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
                for (int other = 1; other <= 2 && back.get(a) != back.get(b); other++) {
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
        for (int i = 0; i < faces.size(face); i++) {
            if (!back.get(faces.get(face, i))) {
                return false;
            }
        }
        return true;
    }

    /** For each cell its face on the back plane, if each has just one. */
    private Optional<int[]> backFaces() {
        int[] owner = mesh.owner;
        int cells = Arrays.stream(owner).max().orElse(-1) + 1;
        if (cells > owner.length) {
            throw mesh.damaged("'owner' names cell " + (cells - 1) + ", but there are only " + owner.length + " faces");
        }
        int[] backFace = new int[cells];
        Arrays.fill(backFace, -1);
        for (int face = 0; face < owner.length; face++) {
            if (isBack(face)) {
                if (backFace[owner[face]] >= 0) {
                    return Optional.empty();
                }
                backFace[owner[face]] = face;
            }
        }
        return Arrays.stream(backFace).anyMatch(face -> face < 0) ? Optional.empty() : Optional.of(backFace);
    }

    private RawMesh cellsOf(int[] backFaces) {
        if (!hasEmptyBack()) {
            draft.note("it is one cell thick along " + "xyz".charAt(axis) + ", so it is read as 2D, though not between"
                    + " empty patches.\nFor 3D, add the line note \"" + PolyMesh.SOLID_NOTE
                    + "\"; to the header of its file 'boundary'.");
        }
        return new BackPlane(mesh, back).cellsOf(backFaces, axis, this::isBack);
    }
}
