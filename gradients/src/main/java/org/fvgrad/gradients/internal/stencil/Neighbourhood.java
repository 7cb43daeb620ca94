package org.fvgrad.gradients.internal.stencil;

import java.util.Arrays;
import org.fvgrad.gradients.DegenerateStencilException;
import org.fvgrad.gradients.Stencil;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Vector3;
import org.jspecify.annotations.Nullable;

/** One thread's workspace: the stencil of the cell at hand, and the coefficients that a rule finds for it. */
public final class Neighbourhood {
    public final Mesh mesh;
    public final Projector projector = new Projector(this);
    public final Spread spread = new Spread(this);

    /** C₀. */
    public final Vector3 centre = new Vector3();

    public int cell;
    public int size;

    /** Whether each point lies across a face. */
    public boolean compact;

    /** Whether the options kept a point out of the stencil. */
    public boolean incomplete;

    /** The reciprocal of the length in which a weight rule measures. */
    double perUnit;

    private StencilPoint[] members = new StencilPoint[0];

    /** A hash table of the points offered to an extended stencil, each with the number of its round in the high half. */
    private long[] offered = new long[0];

    private long round;
    private final FaceVectors faces = new FaceVectors();
    private boolean measured;

    private final String scheme;
    private final boolean omitBoundaryFaces;
    private final int @Nullable [] zones;
    private final boolean unrestricted;
    private boolean crossZones;

    public Neighbourhood(Mesh mesh, String scheme, boolean omitBoundaryFaces, int @Nullable [] zones) {
        this.mesh = mesh;
        this.scheme = scheme;
        this.omitBoundaryFaces = omitBoundaryFaces;
        this.zones = zones;
        unrestricted = zones == null && !omitBoundaryFaces;
        grow(32);
    }

    /** Turns to a cell, with an empty stencil. */
    public void moveTo(int newCell) {
        cell = newCell;
        size = 0;
        measured = false;
        centre.setPoint(mesh, cell);
    }

    public StencilPoint get(int index) {
        return members[index];
    }

    FaceVectors faces() {
        if (!measured) {
            faces.measure(mesh, cell);
            measured = true;
        }
        return faces;
    }

    /** The distance to the nearest point. */
    public double nearest() {
        double nearest = members[0].length;
        for (int i = 1; i < size; i++) {
            nearest = members[i].length < nearest ? members[i].length : nearest;
        }
        return nearest;
    }

    /** Gathers a stencil that spans the plane, borrowing points where too many were left out. */
    public void gather(Stencil stencil) {
        collect(stencil);
        if (incomplete && stencil == Stencil.FACES && spread.isNarrow()) {
            collect(Stencil.VERTICES);
        }
        if (incomplete && zones != null && spread.isNarrow()) {
            // A zone one cell thick has nothing else to lean on.
            crossZones = true;
            collect(stencil == Stencil.FACES && omitBoundaryFaces ? Stencil.VERTICES : stencil);
            crossZones = false;
        }
        if (!spread.isFull()) {
            throw degenerate("its " + size + " points do not span the plane. "
                    + (omitBoundaryFaces
                            ? "Use the boundary faces, or refine the mesh there."
                            : "Mend the mesh there."));
        }
    }

    /** Gathers a stencil as it comes. */
    public void collect(Stencil stencil) {
        size = 0;
        round += 1L << Integer.SIZE;
        incomplete = false;
        compact = stencil == Stencil.FACES;
        int first = mesh.firstSide(cell);
        int end = mesh.firstSide(cell + 1);
        for (int s = first; s < end; s++) {
            int other = mesh.across(s);
            if ((unrestricted || admits(other)) && (compact || isNew(other))) {
                add(other);
                members[size - 1].side = s;
            }
        }
        if (!compact) {
            for (int s = first; s < end; s++) {
                collectAround(mesh.startNode(s), stencil == Stencil.VERTICES_AND_BOUNDARY);
            }
        }
    }

    private void collectAround(int node, boolean withBoundaryFaces) {
        boolean onBoundary = withBoundaryFaces && mesh.isBoundaryNode(node);
        for (int i = 0; i < mesh.cellsAtNode(node); i++) {
            int other = mesh.cellAtNode(node, i);
            if (other != cell) {
                offer(other);
                if (onBoundary) {
                    collectBoundaryFaces(other, node);
                }
            }
        }
    }

    private void collectBoundaryFaces(int owner, int node) {
        for (int s = mesh.firstSide(owner); s < mesh.firstSide(owner + 1); s++) {
            if (mesh.across(s) >= mesh.cells() && (mesh.startNode(s) == node || mesh.endNode(owner, s) == node)) {
                offer(mesh.across(s));
            }
        }
    }

    /** Adds a point, unless it is there already or the options keep it out. */
    private void offer(int other) {
        if ((unrestricted || admits(other)) && isNew(other)) {
            add(other);
        }
    }

    private boolean isNew(int other) {
        int mask = offered.length - 1;
        int slot = ((other * 0x9E3779B9) >>> 12) & mask;
        while (offered[slot] >= round) {
            if (offered[slot] == round + other) {
                return false;
            }
            slot = (slot + 1) & mask;
        }
        offered[slot] = round + other;
        return true;
    }

    /** The place of a point in the stencil, or -1. */
    public int indexOf(int other) {
        int i = size - 1;
        while (i >= 0 && members[i].point != other) {
            i--;
        }
        return i;
    }

    private boolean admits(int other) {
        boolean boundary = other >= mesh.cells();
        boolean admitted = !(boundary && omitBoundaryFaces)
                && (zones == null
                        || crossZones
                        || zones[boundary ? mesh.boundaryCell(other - mesh.cells()) : other] == zones[cell]);
        incomplete |= !admitted;
        return admitted;
    }

    private void add(int other) {
        StencilPoint f = members[size++];
        f.point = other;
        double x = mesh.x(other) - centre.x;
        double y = mesh.y(other) - centre.y;
        f.r.set(x, y, 0);
        f.length = Math.sqrt(x * x + y * y);
        f.k.set(0, 0, 0);
        if (size == members.length) {
            grow(2 * size);
        }
    }

    private void grow(int capacity) {
        members = Arrays.copyOf(members, capacity);
        offered = new long[8 * capacity];
        for (int i = 0; i < size; i++) {
            isNew(members[i].point);
        }
        for (int i = size; i < capacity; i++) {
            members[i] = new StencilPoint(this);
        }
    }

    public DegenerateStencilException degenerate(String cause) {
        return new DegenerateStencilException(
                cell, "The stencil of " + scheme + " is degenerate in " + mesh.describe(cell) + ": " + cause);
    }
}
