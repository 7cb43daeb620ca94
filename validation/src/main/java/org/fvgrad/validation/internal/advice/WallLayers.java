package org.fvgrad.validation.internal.advice;

import java.util.Arrays;
import java.util.Optional;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.CellShape;

/**
 * The thin cells that are stacked on walls, and a boundary layer to try on each: φ = tanh(1 + Δd/δ), where d is the
 * distance from the arc of its wall face and δ is 16 of its thicknesses. Every cell has a field of its own, so that it
 * is resolved however the mesh is graded.
 */
final class WallLayers {
    /** A side is long if its square exceeds this many times the cell's area. */
    private static final double LONG = 10;

    private static final double THICKNESSES = 16;

    /** The cosine of 30°. A wall that turns by more has a corner. */
    private static final double CORNER = 0.866;

    private static final double SLOPE = 1 - Math.tanh(1) * Math.tanh(1);

    private final Mesh mesh;

    /** Each cell's wall face, or -1. */
    private final int[] wall;

    private final int[] cells;
    private final double[] curvature;

    private WallLayers(Mesh mesh) {
        this.mesh = mesh;
        wall = new int[mesh.cells()];
        Arrays.fill(wall, -1);
        cells = climbFromWalls();
        curvature = curvatures();
    }

    /** Empty for a mesh without such cells. */
    static Optional<WallLayers> of(Mesh mesh) {
        return Optional.of(new WallLayers(mesh)).filter(layers -> layers.cells.length > 0);
    }

    int cells() {
        return cells.length;
    }

    /** Crosses long sides, up to one face length from the wall: so far, a layer cannot but follow it. */
    private int[] climbFromWalls() {
        int[] queue = new int[mesh.cells()];
        int count = 0;
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            int cell = mesh.boundaryCell(face);
            if (wall[cell] < 0 && isLong(cell, mesh.boundarySide(face))) {
                wall[cell] = face;
                queue[count++] = cell;
            }
        }
        for (int next = 0; next < count; next++) {
            int cell = queue[next];
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                int other = mesh.across(side);
                if (other < mesh.cells() && wall[other] < 0 && isLong(cell, side) && isNear(other, wall[cell])) {
                    wall[other] = wall[cell];
                    queue[count++] = other;
                }
            }
        }
        return Arrays.copyOf(queue, count);
    }

    private boolean isLong(int cell, int side) {
        return mesh.faceLength(cell, side) * mesh.faceLength(cell, side) > LONG * mesh.area(cell);
    }

    private boolean isNear(int cell, int face) {
        int centre = mesh.cells() + face;
        return Math.hypot(mesh.x(cell) - mesh.x(centre), mesh.y(cell) - mesh.y(centre)) < length(face);
    }

    private double length(int face) {
        return mesh.faceLength(mesh.boundaryCell(face), mesh.boundarySide(face));
    }

    private double normalX(int face) {
        return mesh.faceVectorX(mesh.boundaryCell(face), mesh.boundarySide(face)) / length(face);
    }

    private double normalY(int face) {
        return mesh.faceVectorY(mesh.boundaryCell(face), mesh.boundarySide(face)) / length(face);
    }

    /** For each boundary face, the mean of the curvatures at its ends; positive where the domain is convex. */
    private double[] curvatures() {
        int[] startingAt = new int[mesh.nodes()];
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            startingAt[mesh.startNode(mesh.boundarySide(face))] = face;
        }
        double[] sum = new double[mesh.boundaryFaces()];
        int[] ends = new int[sum.length];
        for (int face = 0; face < sum.length; face++) {
            int next = startingAt[mesh.endNode(mesh.boundaryCell(face), mesh.boundarySide(face))];
            double cos = normalX(face) * normalX(next) + normalY(face) * normalY(next);
            double sin = normalX(face) * normalY(next) - normalY(face) * normalX(next);
            if (cos > CORNER) {
                double atNode = 4 * sin / (1 + cos) / (length(face) + length(next));
                sum[face] += atNode;
                sum[next] += atNode;
                ends[face]++;
                ends[next]++;
            }
        }
        Arrays.setAll(sum, face -> sum[face] / Math.max(1, ends[face]));
        return sum;
    }

    /** The errors of the gradient over its length. The operator's mesh may have other centres than this one. */
    CellErrors gradientErrors(GradientOperator operator) {
        return CellErrors.of(cells, cell -> error(operator, cell));
    }

    private double error(GradientOperator operator, int cell) {
        Mesh centres = operator.mesh();
        int face = wall[cell];
        double kappa = curvature[face];
        double delta = THICKNESSES * CellShape.of(mesh, cell).thickness();
        // d = -n·p − κ‖p‖²/2, with p from the face's centre, is constant on circles concentric with the wall.
        double slopeX = -normalX(face) - kappa * (centres.x(cell) - mesh.x(mesh.cells() + face));
        double slopeY = -normalY(face) - kappa * (centres.y(cell) - mesh.y(mesh.cells() + face));
        double gx = 0;
        double gy = 0;
        for (int i = 0; i < operator.stencilSize(cell); i++) {
            double rx = centres.x(operator.stencilPoint(cell, i)) - centres.x(cell);
            double ry = centres.y(operator.stencilPoint(cell, i)) - centres.y(cell);
            double rise = slopeX * rx + slopeY * ry - kappa * (rx * rx + ry * ry) / 2;
            double difference = (Math.tanh(1 + rise / delta) - Math.tanh(1)) * delta / SLOPE;
            gx += operator.coefficientX(cell, i) * difference;
            gy += operator.coefficientY(cell, i) * difference;
        }
        return Math.hypot(gx - slopeX, gy - slopeY);
    }
}
