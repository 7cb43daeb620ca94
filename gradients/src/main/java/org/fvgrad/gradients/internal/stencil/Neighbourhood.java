package org.fvgrad.gradients.internal.stencil;

import java.util.Arrays;
import org.fvgrad.gradients.DegenerateStencilException;
import org.fvgrad.gradients.Stencil;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.mesh.MeshAccess;
import org.fvgrad.grids.internal.mesh.Tessellation;
import org.fvgrad.grids.internal.support.Vector3;
import org.jspecify.annotations.Nullable;

/** One thread's workspace: the stencil of the cell at hand, and the coefficients that a rule finds for it. */
public final class Neighbourhood {
    public final Mesh mesh;
    public final int dimension;
    public final Projector projector;
    public final Spread spread;
    public final NodeStar star;

    /** C₀. */
    public final Vector3 centre = new Vector3();

    public int cell;
    public int size;

    /** How many of the points, which come first, lie across the cell's faces. */
    public int acrossFaces;

    /** Whether each point lies across a face. */
    public boolean compact;

    /** Whether the options kept a point out of the stencil. */
    public boolean incomplete;

    /** The reciprocal of the length in which a weight rule measures. */
    double perUnit;

    /** The same for the size of a face. */
    double perUnitFace;

    final String scheme;

    /** Whether the projector has measured this stencil. */
    boolean framed;

    StencilPoint[] members = new StencilPoint[0];

    /** The points that are offered to an extended stencil. */
    private final PointSet touching = new PointSet();

    private final FaceVectors faces = new FaceVectors();
    private final Tessellation shapes;
    private boolean measured;

    private final boolean omitBoundaryFaces;
    private final int @Nullable [] zones;
    private final boolean unrestricted;
    private final int outerPoints;
    private boolean crossZones;

    public Neighbourhood(Mesh mesh, String scheme, boolean omitBoundaryFaces, int @Nullable [] zones) {
        this.mesh = mesh;
        dimension = mesh.dimension();
        shapes = MeshAccess.PRIVATE.cellsOf(mesh);
        projector = new Projector(this);
        spread = new Spread(this);
        star = new NodeStar(mesh);
        this.scheme = scheme;
        this.omitBoundaryFaces = omitBoundaryFaces;
        this.zones = zones;
        unrestricted = zones == null && !omitBoundaryFaces;
        outerPoints = mesh.cells() + MeshAccess.outerFaces(mesh);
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

    /** Exchanges two points, so that a rule can move those that it keeps to the front, and lower the {@link #size}. */
    public void swap(int i, int j) {
        StencilPoint first = members[i];
        members[i] = members[j];
        members[j] = first;
    }

    /** Whether a point is on the domain's boundary. A mesh that is cut open between zones has other boundary faces. */
    public boolean isOuterFace(int point) {
        return point >= mesh.cells() && point < outerPoints;
    }

    /** Whether the cell has a face on the domain's boundary. */
    public boolean atBoundary() {
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            if (isOuterFace(mesh.across(side))) {
                return true;
            }
        }
        return false;
    }

    FaceVectors faces() {
        if (!measured) {
            faces.measure(mesh, cell);
            measured = true;
        }
        return faces;
    }

    /** S of a side of the cell; not to be changed. */
    public Vector3 faceVector(int side) {
        return faces().of(side);
    }

    /** Sets a vector to x_f − C₀. */
    public Vector3 toFace(int side, Vector3 into) {
        return shapes.faceCentre(cell, side, into).subtract(centre);
    }

    /** The distance to the nearest point. */
    public double nearest() {
        double nearest = members[0].length;
        for (int i = 1; i < size; i++) {
            nearest = members[i].length < nearest ? members[i].length : nearest;
        }
        return nearest;
    }

    /** Gathers a stencil that spans the plane, or space, borrowing points where too many were left out. */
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
            throw flat();
        }
    }

    /** Gathers a stencil as it comes. */
    public void collect(Stencil stencil) {
        size = 0;
        framed = false;
        incomplete = false;
        compact = stencil == Stencil.FACES;
        int end = mesh.firstSide(cell + 1);
        if (compact) {
            for (int side = mesh.firstSide(cell); side < end; side++) {
                members[size].side = side;
                offer(mesh.across(side));
            }
            acrossFaces = size;
            return;
        }
        touching.clear();
        for (int side = mesh.firstSide(cell); side < end; side++) {
            touching.add(mesh.across(side));
        }
        int neighbours = touching.size();
        for (int i = 0; i < neighbours; i++) {
            offer(touching.get(i));
        }
        acrossFaces = size;
        int vertices = mesh.vertices(cell);
        for (int i = 0; i < vertices; i++) {
            star.addTo(touching, cell, mesh.vertex(cell, i), stencil == Stencil.VERTICES_AND_BOUNDARY);
        }
        for (int i = neighbours; i < touching.size(); i++) {
            offer(touching.get(i));
        }
    }

    /** A point of an extended stencil that is not {@link #incomplete}, by its number in the mesh. */
    public StencilPoint find(int point) {
        return members[touching.add(point)];
    }

    private boolean admits(int other) {
        boolean boundary = other >= mesh.cells();
        boolean admitted = !(omitBoundaryFaces && isOuterFace(other))
                && (zones == null
                        || crossZones
                        || zones[boundary ? mesh.boundaryCell(other - mesh.cells()) : other] == zones[cell]);
        incomplete |= !admitted;
        return admitted;
    }

    /** Adds a point, unless the options keep it out. */
    private void offer(int other) {
        if (!unrestricted && !admits(other)) {
            return;
        }
        StencilPoint f = members[size++];
        f.point = other;
        double x = mesh.x(other) - centre.x;
        double y = mesh.y(other) - centre.y;
        double z = dimension == 2 ? 0 : mesh.z(other) - centre.z;
        f.r.set(x, y, z);
        f.length = Math.sqrt(x * x + y * y + z * z);
        f.k.set(0, 0, 0);
        f.direction = 0;
        if (size == members.length) {
            grow(2 * size);
        }
    }

    private void grow(int capacity) {
        members = Arrays.copyOf(members, capacity);
        for (int i = size; i < capacity; i++) {
            members[i] = new StencilPoint(this);
        }
    }

    /** The error for points that lie on a line or, in space, in a plane. */
    public DegenerateStencilException flat() {
        return degenerate("its " + size + " points do not span " + (dimension == 2 ? "the plane. " : "space. ")
                + (omitBoundaryFaces ? "Use the boundary faces, or refine the mesh there." : "Mend the mesh there."));
    }

    public DegenerateStencilException degenerate(String cause) {
        return new DegenerateStencilException(
                cell, "The stencil of " + scheme + " is degenerate in " + mesh.describe(cell) + ": " + cause);
    }
}
