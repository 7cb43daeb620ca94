package org.fvgrad.validation.internal.figure.picture;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.validation.internal.figure.Box;
import org.fvgrad.validation.internal.figure.Canvas;
import org.fvgrad.validation.internal.figure.Frame;

/** Draws the cells of a mesh that fall in a frame. */
final class CellPainter {
    /** More cells than this become pixels, which bounds the size of a file. */
    private static final int MOST_POLYGONS = 20_000;

    private static final int MOST_OUTLINE_FACES = 50_000;
    private static final double PIXELS_PER_UNIT = 2.5;

    private final ShownCells shown;
    private final IntRows edges;
    private final Box box;
    private final double[] x;
    private final double[] y;
    private final int[] visible;

    CellPainter(ShownCells shown, MeshView view, Frame frame) {
        this.shown = shown;
        edges = shown.edges;
        box = frame.box();
        x = new double[shown.x.length];
        y = new double[x.length];
        for (int node = 0; node < x.length; node++) {
            x[node] = frame.x(view.u().at(shown.x[node], shown.y[node]));
            y[node] = frame.y(view.v().at(shown.x[node], shown.y[node]));
        }
        visible = IntStream.range(0, edges.rows()).filter(this::isVisible).toArray();
    }

    private boolean isVisible(int polygon) {
        int beyondEverywhere = 0b1111;
        for (int i = 0; i < edges.size(polygon); i += 2) {
            beyondEverywhere &= beyond(edges.get(polygon, i));
        }
        return beyondEverywhere == 0;
    }

    /** A bit for each side of the frame that the node lies beyond. */
    private int beyond(int node) {
        return (x[node] < box.left() ? 1 : 0)
                | (x[node] > box.right() ? 2 : 0)
                | (y[node] < box.top() ? 4 : 0)
                | (y[node] > box.bottom() ? 8 : 0);
    }

    boolean hasTooManyCellsToDraw() {
        return visible.length > MOST_POLYGONS;
    }

    void drawInteriorFaces(Canvas canvas) {
        Set<String> lines = new LinkedHashSet<>();
        for (int polygon : visible) {
            for (int i = 0; i < edges.size(polygon); i += 2) {
                lines.add(line(edges.get(polygon, i), edges.get(polygon, i + 1)));
            }
        }
        lines.removeAll(outline());
        String faces = String.join("", lines);
        canvas.path(faces, Canvas.stroke("#35506b", Math.min(0.7, 20 / Math.sqrt(visible.length + 1))));
    }

    void drawOutline(Canvas canvas) {
        canvas.path(String.join("", outline()), Canvas.stroke(Canvas.INK, 1));
    }

    private Set<String> outline() {
        int[] ends = shown.outline();
        Set<String> lines = new LinkedHashSet<>();
        if (ends.length / 2 <= MOST_OUTLINE_FACES) {
            for (int i = 0; i < ends.length; i += 2) {
                if ((beyond(ends[i]) & beyond(ends[i + 1])) == 0) {
                    lines.add(line(ends[i], ends[i + 1]));
                }
            }
        }
        return lines;
    }

    void fill(Canvas canvas, IntUnaryOperator shadeOfCell) {
        if (hasTooManyCellsToDraw()) {
            canvas.image(box, raster(shadeOfCell).base64Png());
            return;
        }
        StringBuilder[] polygons = Stream.generate(StringBuilder::new)
                .limit(ColourScale.MISSING + 1)
                .toArray(StringBuilder[]::new);
        for (int polygon : visible) {
            trace(polygon, polygons[shadeOfCell.applyAsInt(shown.cells[polygon])]);
        }
        for (int shade = 0; shade < polygons.length; shade++) {
            canvas.path(polygons[shade], "fill=\"" + ColourScale.colour(shade) + "\" shape-rendering=\"crispEdges\"");
        }
    }

    private void trace(int polygon, StringBuilder path) {
        int count = edges.size(polygon);
        path.append('M');
        for (int i = 0; i < count; i += 2) {
            path.append(at(edges.get(polygon, i)));
            path.append(i + 2 == count ? "z" : edges.get(polygon, i + 1) == edges.get(polygon, i + 2) ? " " : "zM");
        }
    }

    private Raster raster(IntUnaryOperator shadeOfCell) {
        int width = (int) Math.ceil(box.width() * PIXELS_PER_UNIT);
        int height = (int) Math.ceil(box.height() * PIXELS_PER_UNIT);
        Raster raster = new Raster(width, height);
        double[] px = new double[0];
        double[] py = new double[0];
        for (int polygon : visible) {
            int count = edges.size(polygon);
            if (count > px.length) {
                px = new double[count];
                py = new double[count];
            }
            for (int i = 0; i < count; i++) {
                int node = edges.get(polygon, i);
                px[i] = (x[node] - box.left()) / box.width() * width;
                py[i] = (y[node] - box.top()) / box.height() * height;
            }
            raster.fill(px, py, count, shadeOfCell.applyAsInt(shown.cells[polygon]));
        }
        return raster;
    }

    /** The same text from either end, so that an edge of two polygons is drawn once. */
    private String line(int a, int b) {
        String one = at(a);
        String other = at(b);
        return one.compareTo(other) < 0 ? "M" + one + " " + other : "M" + other + " " + one;
    }

    private String at(int node) {
        return Canvas.point(x[node], y[node]);
    }
}
