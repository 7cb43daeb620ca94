package org.fvgrad.validation.internal.figure.picture;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.validation.internal.figure.Box;
import org.fvgrad.validation.internal.figure.Canvas;
import org.fvgrad.validation.internal.figure.Drawing;
import org.fvgrad.validation.internal.figure.Figure;
import org.fvgrad.validation.internal.figure.Frame;
import org.jspecify.annotations.Nullable;

/**
 * An immutable picture of a mesh, or of a value in each cell. A thin domain is stretched, and a thin arc is unrolled.
 * Where cells are too many to draw, values become an embedded image, and a bare mesh is coloured by the size of its
 * cells.
 */
public final class MeshPicture implements Figure {
    private static final double LARGEST_HEIGHT = 340;
    private static final double STRETCHED_HEIGHT = 260;

    private static final class Colouring {
        final String label;
        final double[] values;
        final ColourScale colours;

        Colouring(String label, double[] values, ColourScale colours) {
            this.label = label;
            this.values = values;
            this.colours = colours;
        }
    }

    private final Mesh mesh;
    private final String title;
    private final @Nullable Colouring colouring;
    private final @Nullable MeshView window;

    private MeshPicture(Mesh mesh, String title, @Nullable Colouring colouring, @Nullable MeshView window) {
        this.mesh = mesh;
        this.title = title;
        this.colouring = colouring;
        this.window = window;
    }

    /** The faces of the whole mesh. */
    public static MeshPicture of(Mesh mesh) {
        if (mesh.dimension() == 3) {
            throw new InputException("A 3D mesh has no picture. Write a .vtu file, for ParaView.");
        }
        return new MeshPicture(mesh, "", null, null);
    }

    /** Sets the line of text above the picture. */
    public MeshPicture title(String text) {
        return new MeshPicture(mesh, text, colouring, window);
    }

    /** Colours each cell by its value. A field over the points will do. Cells with NaN are grey. */
    public MeshPicture values(String label, double[] values) {
        double[] own = perCell(values);
        return new MeshPicture(mesh, title, new Colouring(label, own, ColourScale.covering(own, false)), window);
    }

    /** Colours each cell by the size of its value, on a log scale of at most six decades. */
    public MeshPicture logValues(String label, double[] values) {
        double[] own = perCell(values);
        return new MeshPicture(mesh, title, new Colouring(label, own, ColourScale.covering(own, true)), window);
    }

    /** The same on a given scale, so that several pictures can be compared. */
    public MeshPicture logValues(String label, double[] values, double min, double max) {
        ColourScale colours = ColourScale.covering(new double[] {min, max}, true);
        return new MeshPicture(mesh, title, new Colouring(label, perCell(values), colours), window);
    }

    /** Shows only this rectangle. */
    public MeshPicture window(double x0, double x1, double y0, double y1) {
        return new MeshPicture(mesh, title, colouring, MeshView.window(x0, x1, y0, y1));
    }

    @Override
    public Drawing draw() {
        MeshView view = window == null ? MeshView.of(mesh) : window;
        Canvas canvas = new Canvas();
        Frame frame = frame(view, canvas.title(title));
        CellPainter painter = new CellPainter(mesh, view, frame);
        Colouring shown = colouring == null && painter.hasTooManyCellsToDraw() ? cellSizes() : colouring;
        canvas.clipped(frame.box(), () -> {
            if (shown == null) {
                painter.drawInteriorFaces(canvas);
            } else {
                painter.fill(canvas, cell -> shown.colours.shade(shown.values[cell]));
            }
            painter.drawOutline(canvas);
        });
        double bottom =
                frame.drawAxes(canvas, view.uLabel() + (view.isThin() ? " (axes not to scale)" : ""), view.vLabel());
        if (shown != null) {
            bottom = shown.colours.drawBar(canvas, new Box(80, bottom + 4, Canvas.WIDTH - 120, 12), shown.label);
        }
        String subject = (shown == null ? "A mesh" : shown.label + " on a mesh") + " of " + mesh.cells() + " cells";
        return canvas.finish(bottom, title.isEmpty() ? subject : title + ": " + subject);
    }

    private static Frame frame(MeshView view, double top) {
        double left = Frame.leftMargin(view.vertical());
        double room = Canvas.WIDTH - left - Frame.RIGHT_MARGIN;
        double height = view.isThin() ? STRETCHED_HEIGHT : Math.min(LARGEST_HEIGHT, room / view.elongation());
        double width = view.isThin() ? room : height * view.elongation();
        return new Frame(new Box(left + (room - width) / 2, top, width, height), view.horizontal(), view.vertical());
    }

    private Colouring cellSizes() {
        double[] sizes = IntStream.range(0, mesh.cells())
                .mapToDouble(cell -> Math.sqrt(mesh.area(cell)))
                .toArray();
        return new Colouring("Cell size, √area", sizes, ColourScale.covering(sizes, true));
    }

    private double[] perCell(double[] values) {
        if (values.length != mesh.cells() && values.length != mesh.points()) {
            throw new IllegalArgumentException(values.length + " values for " + mesh.cells() + " cells");
        }
        return Arrays.copyOf(values, mesh.cells());
    }
}
