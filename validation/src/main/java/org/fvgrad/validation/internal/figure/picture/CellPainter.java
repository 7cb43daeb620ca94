package org.fvgrad.validation.internal.figure.picture;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.validation.internal.figure.Box;
import org.fvgrad.validation.internal.figure.Canvas;
import org.fvgrad.validation.internal.figure.Frame;

/** Draws the cells of a mesh that fall in a frame. */
final class CellPainter {
    /** More cells than this become pixels, which bounds the size of a file. */
    private static final int MOST_POLYGONS = 20_000;

    private static final int MOST_OUTLINE_FACES = 50_000;
    private static final double PIXELS_PER_UNIT = 2.5;

    private final Mesh mesh;
    private final Box box;
    private final double[] x;
    private final double[] y;
    private final int[] visible;

    CellPainter(Mesh mesh, MeshView view, Frame frame) {
        this.mesh = mesh;
        box = frame.box();
        x = new double[mesh.nodes()];
        y = new double[mesh.nodes()];
        for (int node = 0; node < x.length; node++) {
            x[node] = frame.x(view.u().at(mesh.nodeX(node), mesh.nodeY(node)));
            y[node] = frame.y(view.v().at(mesh.nodeX(node), mesh.nodeY(node)));
        }
        visible = IntStream.range(0, mesh.cells()).filter(this::isVisible).toArray();
    }

    private boolean isVisible(int cell) {
        int beyondEverywhere = 0b1111;
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            int node = mesh.startNode(side);
            beyondEverywhere &= (x[node] < box.left() ? 1 : 0)
                    | (x[node] > box.right() ? 2 : 0)
                    | (y[node] < box.top() ? 4 : 0)
                    | (y[node] > box.bottom() ? 8 : 0);
        }
        return beyondEverywhere == 0;
    }

    boolean hasTooManyCellsToDraw() {
        return visible.length > MOST_POLYGONS;
    }

    void drawInteriorFaces(Canvas canvas) {
        StringBuilder faces = new StringBuilder();
        for (int cell : visible) {
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                int other = mesh.across(side);
                if (other < cell || (other < mesh.cells() && !isVisible(other))) {
                    faces.append(face(cell, side));
                }
            }
        }
        canvas.path(faces, Canvas.stroke("#35506b", Math.min(0.7, 20 / Math.sqrt(visible.length + 1))));
    }

    void drawOutline(Canvas canvas) {
        if (mesh.boundaryFaces() <= MOST_OUTLINE_FACES) {
            StringBuilder faces = new StringBuilder();
            for (int face = 0; face < mesh.boundaryFaces(); face++) {
                if (isVisible(mesh.boundaryCell(face))) {
                    faces.append(face(mesh.boundaryCell(face), mesh.boundarySide(face)));
                }
            }
            canvas.path(faces, Canvas.stroke(Canvas.INK, 1));
        }
    }

    void fill(Canvas canvas, IntUnaryOperator shadeOfCell) {
        if (hasTooManyCellsToDraw()) {
            canvas.image(box, raster(shadeOfCell).base64Png());
            return;
        }
        StringBuilder[] polygons = Stream.generate(StringBuilder::new)
                .limit(ColourScale.MISSING + 1)
                .toArray(StringBuilder[]::new);
        for (int cell : visible) {
            StringBuilder path = polygons[shadeOfCell.applyAsInt(cell)].append('M');
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                path.append(at(mesh.startNode(side))).append(side + 1 < mesh.firstSide(cell + 1) ? ' ' : 'z');
            }
        }
        for (int shade = 0; shade < polygons.length; shade++) {
            canvas.path(polygons[shade], "fill=\"" + ColourScale.colour(shade) + "\" shape-rendering=\"crispEdges\"");
        }
    }

    private Raster raster(IntUnaryOperator shadeOfCell) {
        int width = (int) Math.ceil(box.width() * PIXELS_PER_UNIT);
        int height = (int) Math.ceil(box.height() * PIXELS_PER_UNIT);
        Raster raster = new Raster(width, height);
        double[] px = new double[0];
        double[] py = new double[0];
        for (int cell : visible) {
            int count = mesh.firstSide(cell + 1) - mesh.firstSide(cell);
            if (count > px.length) {
                px = new double[count];
                py = new double[count];
            }
            for (int i = 0; i < count; i++) {
                int node = mesh.startNode(mesh.firstSide(cell) + i);
                px[i] = (x[node] - box.left()) / box.width() * width;
                py[i] = (y[node] - box.top()) / box.height() * height;
            }
            raster.fill(px, py, count, shadeOfCell.applyAsInt(cell));
        }
        return raster;
    }

    private String face(int cell, int side) {
        return "M" + at(mesh.startNode(side)) + " " + at(mesh.endNode(cell, side));
    }

    private String at(int node) {
        return Canvas.point(x[node], y[node]);
    }
}
