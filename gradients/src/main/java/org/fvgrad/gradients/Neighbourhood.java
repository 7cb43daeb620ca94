package org.fvgrad.gradients;

import java.util.Arrays;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.CellShape;
import org.jspecify.annotations.Nullable;

/** One thread's workspace: the stencil of the cell at hand, and the coefficients that a rule finds for it. */
final class Neighbourhood {
    /** Below this squared sine of the angle that they span, points count as lying on one line. */
    private static final double COLLINEAR = 1e-11;

    /** A stencil that has lost points borrows others well before it is collinear. */
    private static final double NARROW = 1e-3;

    final Mesh mesh;
    int cell;
    int size;

    /** Whether each point lies across a face, the one in {@link #side}. */
    boolean compact;

    /** Whether the options kept a point out of the stencil. */
    boolean incomplete;

    int[] point = new int[32];
    int[] side = new int[32];

    /** R and ‖R‖, in the mesh's units. */
    double[] rx = new double[32];

    double[] ry = new double[32];
    double[] distance = new double[32];

    /** The coefficients k_f. */
    double[] kx = new double[32];

    double[] ky = new double[32];

    final StencilPoint view = new StencilPoint(this);

    private final String scheme;
    private final boolean omitBoundaryFaces;
    private final int @Nullable [] zones;
    private boolean crossZones;
    private @Nullable Auto auto;

    Neighbourhood(Mesh mesh, String scheme, boolean omitBoundaryFaces, int @Nullable [] zones) {
        this.mesh = mesh;
        this.scheme = scheme;
        this.omitBoundaryFaces = omitBoundaryFaces;
        this.zones = zones;
    }

    /** This thread's workspace for AUTO. */
    Auto auto() {
        if (auto == null) {
            auto = new Auto(this);
        }
        return auto;
    }

    /** Gathers a stencil that spans the plane, borrowing points where too many were left out. */
    void gather(Stencil stencil) {
        collect(stencil);
        if (incomplete && stencil == Stencil.FACES && spread() < NARROW) {
            collect(Stencil.VERTICES);
        }
        if (incomplete && zones != null && spread() < NARROW) {
            // A zone one cell thick has nothing else to lean on.
            crossZones = true;
            collect(stencil == Stencil.FACES && omitBoundaryFaces ? Stencil.VERTICES : stencil);
            crossZones = false;
        }
        if (!spans(COLLINEAR)) {
            throw degenerate("its " + size + " points do not span the plane. "
                    + (omitBoundaryFaces
                            ? "Use the boundary faces, or refine the mesh there."
                            : "Mend the mesh there."));
        }
    }

    /** Gathers a stencil as it comes. */
    void collect(Stencil stencil) {
        size = 0;
        incomplete = false;
        compact = stencil == Stencil.FACES;
        int first = mesh.firstSide(cell);
        int end = mesh.firstSide(cell + 1);
        for (int s = first; s < end; s++) {
            int other = mesh.across(s);
            if ((compact || !contains(other)) && admits(other)) {
                add(other);
                side[size - 1] = s;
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
    void offer(int other) {
        if (!contains(other) && admits(other)) {
            add(other);
        }
    }

    private boolean contains(int other) {
        return indexOf(other) >= 0;
    }

    /** The place of a point in the stencil, or -1. */
    int indexOf(int other) {
        int i = size - 1;
        while (i >= 0 && point[i] != other) {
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
        if (size == point.length) {
            grow(2 * size);
        }
        double x = mesh.x(other) - mesh.x(cell);
        double y = mesh.y(other) - mesh.y(cell);
        point[size] = other;
        rx[size] = x;
        ry[size] = y;
        distance[size] = Math.sqrt(x * x + y * y);
        size++;
    }

    private void grow(int capacity) {
        point = Arrays.copyOf(point, capacity);
        side = Arrays.copyOf(side, capacity);
        rx = Arrays.copyOf(rx, capacity);
        ry = Arrays.copyOf(ry, capacity);
        distance = Arrays.copyOf(distance, capacity);
        kx = Arrays.copyOf(kx, capacity);
        ky = Arrays.copyOf(ky, capacity);
    }

    /** Whether some point is off the line through the first one. Mostly the second one already is. */
    private boolean spans(double least) {
        for (int i = 1; i < size; i++) {
            double cross = rx[0] * ry[i] - ry[0] * rx[i];
            if (Math.abs(cross) > NARROW * distance[0] * distance[i]) {
                return true;
            }
        }
        return spread() >= least;
    }

    /**
     * About the squared sine of the angle that the points span. Points round a thin cell may crowd into a narrow angle
     * and still be sound, so they are also looked at with the cell stretched to a square.
     */
    private double spread() {
        CellShape shape = CellShape.of(mesh, cell);
        return Math.max(spread(shape, 1), spread(shape, shape.aspectRatio()));
    }

    private double spread(CellShape shape, double stretch) {
        double uu = 0;
        double uv = 0;
        double vv = 0;
        for (int i = 0; i < size; i++) {
            double u = rx[i] * shape.axisX() + ry[i] * shape.axisY();
            double v = (ry[i] * shape.axisX() - rx[i] * shape.axisY()) * stretch;
            double norm = u * u + v * v;
            uu += u * u / norm;
            uv += u * v / norm;
            vv += v * v / norm;
        }
        return uu * vv - uv * uv;
    }

    DegenerateStencilException degenerate(String cause) {
        return new DegenerateStencilException(
                cell, "The stencil of " + scheme + " is degenerate in " + mesh.describe(cell) + ": " + cause);
    }
}
