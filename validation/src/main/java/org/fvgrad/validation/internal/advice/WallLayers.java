package org.fvgrad.validation.internal.advice;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.CellShape;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.grids.internal.support.Vector3;

/**
 * The thin cells that are stacked on walls, and a boundary layer to try on each: φ = tanh(1 + Δd/δ), where d is the
 * distance from the smooth wall at its wall face and δ is 16 of its thicknesses. Every cell has a field of its own, so that it
 * is resolved however the mesh is graded.
 */
final class WallLayers {
    /** A side is long if its size exceeds this many times the cell's volume over its area. */
    private static final double LONG = 10;

    private static final double THICKNESSES = 16;

    private static final double MIDDLE = Math.tanh(1);
    private static final double SLOPE = 1 - MIDDLE * MIDDLE;

    private final Mesh mesh;

    /** Each cell's wall face, or -1. */
    private final int[] wall;

    private final int[] cells;
    private final double[] depth;
    private final Map<Integer, WallShape> shapes;

    private WallLayers(Mesh mesh) {
        this.mesh = mesh;
        wall = new int[mesh.cells()];
        Arrays.fill(wall, -1);
        cells = climbFromWalls();
        depth = new double[mesh.cells()];
        Parallel.forRange(cells.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                depth[cells[i]] = THICKNESSES * CellShape.of(mesh, cells[i]).thickness();
            }
        });
        shapes = Arrays.stream(cells)
                .map(cell -> wall[cell])
                .distinct()
                .boxed()
                .collect(Collectors.toMap(face -> face, WallShape.of(mesh)::apply));
    }

    /** Empty for a mesh without such cells. */
    static Optional<WallLayers> of(Mesh mesh) {
        return Optional.of(new WallLayers(mesh)).filter(layers -> layers.cells.length > 0);
    }

    int cells() {
        return cells.length;
    }

    /** Crosses long sides, up to one face's size from the wall: so far, a layer cannot but follow it. */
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
        return size(cell, side) * mesh.faceArea(cell, side) > LONG * mesh.volume(cell);
    }

    /** The length of a side or, in 3D, of a square that is as large. */
    private double size(int cell, int side) {
        return mesh.dimension() == 2 ? mesh.faceArea(cell, side) : Math.sqrt(mesh.faceArea(cell, side));
    }

    private boolean isNear(int cell, int face) {
        Vector3 centre = new Vector3().setPoint(mesh, mesh.cells() + face);
        Vector3 offset = new Vector3().setPoint(mesh, cell).subtract(centre);
        double radius = WallShape.nodesOf(mesh, face)
                .mapToDouble(node ->
                        new Vector3().setNode(mesh, node).subtract(centre).length())
                .max()
                .orElseThrow();
        double height = Math.abs(offset.dot(WallShape.normalOf(mesh, face)));
        return offset.length() < 2 * radius && height < size(mesh.boundaryCell(face), mesh.boundarySide(face));
    }

    /** The errors of the gradient over its length. The operator's mesh may have other centres than this one. */
    CellErrors gradientErrors(GradientOperator operator) {
        return CellErrors.of(cells, cell -> error(operator, cell));
    }

    private double error(GradientOperator operator, int cell) {
        Mesh centres = operator.mesh();
        WallShape shape = Objects.requireNonNull(shapes.get(wall[cell]));
        Vector3 centre = new Vector3().setPoint(centres, cell);
        Vector3 work = new Vector3().setPoint(mesh, mesh.cells() + wall[cell]);
        Vector3 r = new Vector3().set(centre).subtract(work);
        Vector3 slope = new Vector3().setScaled(-1, shape.normal()).subtract(shape.bend(r, work));
        Vector3 gradient = new Vector3();
        for (int i = 0; i < operator.stencilSize(cell); i++) {
            r.setPoint(centres, operator.stencilPoint(cell, i)).subtract(centre);
            double rise = slope.dot(r) - r.dot(shape.bend(r, work)) / 2;
            double difference = (Math.tanh(1 + rise / depth[cell]) - MIDDLE) * depth[cell] / SLOPE;
            gradient.addScaled(difference, CellGradients.of(operator, cell, i, work));
        }
        return gradient.subtract(slope).length();
    }
}
