package org.fvgrad.validation.internal.run;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SymmetryAxis;
import org.fvgrad.grids.internal.HangingNodes;
import org.fvgrad.validation.Subset;

/** Sorts the cells of a mesh into kinds: at the boundary or not, at a hanging node or not. */
public final class Subsets {
    static final int KINDS = 4;
    static final int AT_BOUNDARY = 1;
    static final int AT_INTERFACE = 2;

    private final Mesh mesh;
    private final byte[] kinds;
    private final Optional<SymmetryAxis> axis;

    private Subsets(Subsets plane, Optional<SymmetryAxis> axis) {
        mesh = plane.mesh;
        kinds = plane.kinds;
        this.axis = axis;
    }

    public Subsets(Mesh mesh) {
        this(mesh, HangingNodes.of(mesh));
    }

    /** Spares the search for hanging nodes. */
    static Subsets withoutInterfaces(Mesh mesh) {
        return new Subsets(mesh, new BitSet());
    }

    private Subsets(Mesh mesh, BitSet hangingNodes) {
        this.mesh = mesh;
        axis = Optional.empty();
        kinds = new byte[mesh.cells()];
        hangingNodes.stream().forEach(node -> {
            for (int i = 0; i < mesh.cellsAtNode(node); i++) {
                kinds[mesh.cellAtNode(node, i)] = AT_INTERFACE;
            }
        });
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            kinds[mesh.boundaryCell(face)] |= (byte) AT_BOUNDARY;
        }
    }

    /** The same cells, as rings if there is an axis. */
    public Subsets about(Optional<SymmetryAxis> turned) {
        return new Subsets(this, turned);
    }

    /** What a cell weighs in a norm. */
    double volume(int cell) {
        return axis.isEmpty()
                ? mesh.volume(cell)
                : 2 * Math.PI * axis.get().radius(mesh.x(cell), mesh.y(cell)) * mesh.volume(cell);
    }

    public Mesh mesh() {
        return mesh;
    }

    public boolean contains(Subset subset, int cell) {
        return holds(subset, kinds[cell]);
    }

    int kind(int cell) {
        return kinds[cell];
    }

    /** The subsets that have a cell. */
    List<Subset> present() {
        boolean[] seen = new boolean[KINDS];
        for (byte kind : kinds) {
            seen[kind] = true;
        }
        return Arrays.stream(Subset.values())
                .filter(subset -> {
                    for (int kind = 0; kind < KINDS; kind++) {
                        if (seen[kind] && holds(subset, kind)) {
                            return true;
                        }
                    }
                    return false;
                })
                .toList();
    }

    static boolean holds(Subset subset, int kind) {
        return switch (subset) {
            case ALL -> true;
            case INTERIOR -> (kind & AT_BOUNDARY) == 0;
            case BOUNDARY -> (kind & AT_BOUNDARY) != 0;
            case INTERFACE -> (kind & AT_INTERFACE) != 0;
        };
    }
}
