package org.fvgrad.grids.internal;

import java.math.BigDecimal;
import java.util.function.BinaryOperator;
import org.apache.commons.numbers.core.DD;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;

/** The nodes and points of a mesh in double-double. What touches what is left to the {@link Mesh}. */
public final class ExtendedMesh {
    private static final DD HALF_ANGLE = DD.of(256).divide(1000);

    private final Mesh mesh;
    private final ExtendedArray nodeX;
    private final ExtendedArray nodeY;
    private final ExtendedArray x;
    private final ExtendedArray y;

    private ExtendedMesh(Mesh mesh, ExtendedArray nodeX, ExtendedArray nodeY, boolean centresInDouble) {
        this.mesh = mesh;
        this.nodeX = nodeX;
        this.nodeY = nodeY;
        x = new ExtendedArray(mesh.points(), point -> centresInDouble ? DD.of(mesh.x(point)) : centre(nodeX, point));
        y = new ExtendedArray(mesh.points(), point -> centresInDouble ? DD.of(mesh.y(point)) : centre(nodeY, point));
    }

    /** For a mesh that its nodes define, as those of a file do. */
    public static ExtendedMesh of(Mesh mesh) {
        if (mesh.dimension() != 2) {
            throw new InputException("Extended precision is for 2D meshes, and this one is 3D. Use double precision.");
        }
        return new ExtendedMesh(
                mesh,
                new ExtendedArray(mesh.nodes(), node -> DD.of(mesh.nodeX(node))),
                new ExtendedArray(mesh.nodes(), node -> DD.of(mesh.nodeY(node))),
                false);
    }

    /**
     * For a mesh of a family. The nodes of the thin families are computed again, since rounding them is enough to
     * misalign the centres. Those of the others are exact in double, or are what defines the grid.
     */
    public static ExtendedMesh of(Mesh mesh, GridFamily family, int level, GridOptions options) {
        if (!family.isThin() || mesh.dimension() != 2) {
            return of(mesh);
        }
        boolean oblique = family.name().startsWith(GridFamily.HARCO.name());
        int row = (2 << level) + 1;
        DD step = HALF_ANGLE.scalb(-level);
        DD height = step.divide(DD.from(BigDecimal.valueOf(options.aspectRatio())));
        ExtendedArray sin =
                new ExtendedArray(row, i -> ExtendedMath.sin(step.multiply(i).subtract(HALF_ANGLE)));
        ExtendedArray cos =
                new ExtendedArray(row, i -> ExtendedMath.cos(step.multiply(i).subtract(HALF_ANGLE)));
        // Node (i, j) lies this far out from the wall's node i, and this far along the wall's tangent there.
        ExtendedArray out = new ExtendedArray(row, j -> oblique ? reach(height.multiply(j)) : height.multiply(j));
        ExtendedArray along = oblique ? out : new ExtendedArray(row, j -> DD.ZERO);
        return new ExtendedMesh(
                mesh,
                new ExtendedArray(
                        mesh.nodes(),
                        n -> out.get(n / row)
                                .add(1)
                                .multiply(sin.get(n % row))
                                .add(along.get(n / row).multiply(cos.get(n % row)))),
                new ExtendedArray(
                        mesh.nodes(),
                        n -> out.get(n / row)
                                .add(1)
                                .multiply(cos.get(n % row))
                                .subtract(along.get(n / row).multiply(sin.get(n % row)))),
                false);
    }

    /** The t for which the point (1 + t, t) on a line at 45° lies at the radius 1 + height. */
    private static DD reach(DD height) {
        return height.add(1).square().scalb(1).subtract(1).sqrt().subtract(1).scalb(-1);
    }

    /** The same nodes, with the points where double precision put them. */
    public ExtendedMesh withCentresInDouble() {
        return new ExtendedMesh(mesh, nodeX, nodeY, true);
    }

    /** One coordinate of a point. With 32 digits, the rules that give the centroid need not be told apart. */
    private DD centre(ExtendedArray u, int point) {
        if (point >= mesh.cells()) {
            int face = point - mesh.cells();
            return midpoint(u, mesh.boundaryCell(face), mesh.boundarySide(face));
        }
        int first = mesh.firstSide(point);
        int end = mesh.firstSide(point + 1);
        DD sum = DD.ZERO;
        if (mesh.centreRule() == CentreRule.AVERAGE || end - first == 3) {
            for (int side = first; side < end; side++) {
                sum = sum.add(u.get(mesh.startNode(side)));
            }
            return sum.divide(end - first);
        }
        DD origin = u.get(mesh.startNode(first));
        DD twiceArea = DD.ZERO;
        for (int side = first + 1; side < end - 1; side++) {
            DD weight = twiceFanArea(point, side);
            sum = sum.add(midpoint(u, point, side).subtract(origin).multiply(weight));
            twiceArea = twiceArea.add(weight);
        }
        return origin.add(sum.scalb(1).divide(twiceArea.multiply(3)));
    }

    private DD midpoint(ExtendedArray u, int cell, int side) {
        return u.get(mesh.startNode(side)).add(u.get(mesh.endNode(cell, side))).scalb(-1);
    }

    /** Twice the area of the triangle between a side and the cell's first vertex. */
    private DD twiceFanArea(int cell, int side) {
        int origin = mesh.startNode(mesh.firstSide(cell));
        DD dx = nodeX.get(mesh.startNode(side)).subtract(nodeX.get(origin));
        DD dy = nodeY.get(mesh.startNode(side)).subtract(nodeY.get(origin));
        return dx.multiply(faceVectorX(cell, side)).add(dy.multiply(faceVectorY(cell, side)));
    }

    public Mesh mesh() {
        return mesh;
    }

    public DD x(int point) {
        return x.get(point);
    }

    public DD y(int point) {
        return y.get(point);
    }

    public DD faceX(int cell, int side) {
        return midpoint(nodeX, cell, side);
    }

    public DD faceY(int cell, int side) {
        return midpoint(nodeY, cell, side);
    }

    public DD faceVectorX(int cell, int side) {
        return nodeY.get(mesh.endNode(cell, side)).subtract(nodeY.get(mesh.startNode(side)));
    }

    public DD faceVectorY(int cell, int side) {
        return nodeX.get(mesh.startNode(side)).subtract(nodeX.get(mesh.endNode(cell, side)));
    }

    public DD area(int cell) {
        DD twice = DD.ZERO;
        for (int side = mesh.firstSide(cell) + 1; side < mesh.firstSide(cell + 1) - 1; side++) {
            twice = twice.add(twiceFanArea(cell, side));
        }
        return twice.scalb(-1);
    }

    /** The values of a function of x and y at all the points. */
    public ExtendedArray sample(BinaryOperator<DD> function) {
        return new ExtendedArray(mesh.points(), point -> function.apply(x(point), y(point)));
    }
}
