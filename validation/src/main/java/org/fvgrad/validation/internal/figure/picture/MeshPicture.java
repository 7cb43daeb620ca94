package org.fvgrad.validation.internal.figure.picture;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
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
 * cells. A 3D mesh is shown in a {@link Slice}.
 */
public final class MeshPicture implements Figure {
    private static final double LARGEST_HEIGHT = 340;
    private static final double STRETCHED_HEIGHT = 260;

    /** Values that vary in a slice by less than this share of their range are uniform there, but for noise. */
    private static final double UNIFORM = 1e-6;

    private static final class Colouring {
        final String label;
        final double[] values;
        final Function<ShownCells, ColourScale> colours;

        Colouring(String label, double[] values, Function<ShownCells, ColourScale> colours) {
            this.label = label;
            this.values = values;
            this.colours = colours;
        }

        /** On a scale that covers the cells which are shown. */
        static Colouring covering(String label, double[] values, boolean log) {
            return new Colouring(label, values, polygons -> {
                double[] shown = Arrays.stream(polygons.cells)
                        .mapToDouble(cell -> values[cell])
                        .toArray();
                return ColourScale.covering(log || spread(shown) > UNIFORM * spread(values) ? shown : values, log);
            });
        }

        private static double spread(double[] values) {
            DoubleSummaryStatistics range =
                    Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
            return range.getMax() - range.getMin();
        }
    }

    private final Mesh mesh;
    private final String title;
    private final @Nullable Colouring colouring;
    private final Function<ShownCells, MeshView> viewOf;
    private final Optional<Slice> slice;

    private MeshPicture(
            Mesh mesh,
            String title,
            @Nullable Colouring colouring,
            Function<ShownCells, MeshView> viewOf,
            Optional<Slice> slice) {
        this.mesh = mesh;
        this.title = title;
        this.colouring = colouring;
        this.viewOf = viewOf;
        this.slice = slice;
    }

    /** The faces of the whole mesh or, in 3D, of a slice through its middle. */
    public static MeshPicture of(Mesh mesh) {
        return new MeshPicture(mesh, "", null, MeshView::of, Optional.empty());
    }

    /** Shows this slice, if one is chosen. It is refused if the mesh is 2D, or lies elsewhere. */
    public MeshPicture slice(Optional<Slice> chosen) {
        chosen.ifPresent(plane -> plane.check(mesh));
        return new MeshPicture(mesh, title, colouring, viewOf, chosen);
    }

    /** Sets the line of text above the picture. A slice is named after it. */
    public MeshPicture title(String text) {
        return new MeshPicture(mesh, text, colouring, viewOf, slice);
    }

    /** Colours each cell by its value. A field over the points will do. Cells with NaN are grey. */
    public MeshPicture values(String label, double[] values) {
        return coloured(Colouring.covering(label, perCell(values), false));
    }

    /** Colours each cell by the size of its value, on a log scale of at most six decades. */
    public MeshPicture logValues(String label, double[] values) {
        return coloured(Colouring.covering(label, perCell(values), true));
    }

    /** The same on a given scale, so that several pictures can be compared. */
    public MeshPicture logValues(String label, double[] values, double min, double max) {
        ColourScale colours = ColourScale.covering(new double[] {min, max}, true);
        return coloured(new Colouring(label, perCell(values), polygons -> colours));
    }

    private MeshPicture coloured(Colouring chosen) {
        return new MeshPicture(mesh, title, chosen, viewOf, slice);
    }

    /** Shows only this rectangle, in the axes of the picture. */
    public MeshPicture window(double x0, double x1, double y0, double y1) {
        return new MeshPicture(mesh, title, colouring, shown -> MeshView.window(shown, x0, x1, y0, y1), slice);
    }

    @Override
    public Drawing draw() {
        if (mesh.dimension() == 2) {
            return draw(ShownCells.of(mesh), title);
        }
        Slice plane = slice.orElseGet(() -> Slice.middleOf(mesh));
        return draw(new Slicer(mesh, plane).cut(), (title.isEmpty() ? "Slice " : title + ", slice ") + plane);
    }

    private Drawing draw(ShownCells polygons, String heading) {
        MeshView view = viewOf.apply(polygons);
        Canvas canvas = new Canvas();
        Frame frame = frame(view, canvas.title(heading));
        CellPainter painter = new CellPainter(polygons, view, frame);
        Colouring shown = colouring == null && painter.hasTooManyCellsToDraw() ? cellSizes() : colouring;
        canvas.clipped(frame.box(), () -> {
            if (shown == null) {
                painter.drawInteriorFaces(canvas);
            } else {
                ColourScale colours = shown.colours.apply(polygons);
                painter.fill(canvas, cell -> colours.shade(shown.values[cell]));
            }
            painter.drawOutline(canvas);
        });
        double bottom =
                frame.drawAxes(canvas, view.uLabel() + (view.isThin() ? " (axes not to scale)" : ""), view.vLabel());
        if (shown != null) {
            Box bar = new Box(80, bottom + 4, Canvas.WIDTH - 120, 12);
            bottom = shown.colours.apply(polygons).drawBar(canvas, bar, shown.label);
        }
        String subject = (shown == null ? "A mesh" : shown.label + " on a mesh") + " of " + mesh.cells() + " cells";
        return canvas.finish(bottom, heading.isEmpty() ? subject : heading + ": " + subject);
    }

    private static Frame frame(MeshView view, double top) {
        double left = Frame.leftMargin(view.vertical());
        double room = Canvas.WIDTH - left - Frame.RIGHT_MARGIN;
        double height = view.isThin() ? STRETCHED_HEIGHT : Math.min(LARGEST_HEIGHT, room / view.elongation());
        double width = view.isThin() ? room : height * view.elongation();
        return new Frame(new Box(left + (room - width) / 2, top, width, height), view.horizontal(), view.vertical());
    }

    private Colouring cellSizes() {
        boolean flat = mesh.dimension() == 2;
        double[] sizes = IntStream.range(0, mesh.cells())
                .mapToDouble(cell -> flat ? Math.sqrt(mesh.volume(cell)) : Math.cbrt(mesh.volume(cell)))
                .toArray();
        return Colouring.covering(flat ? "Cell size, √area" : "Cell size, ∛volume", sizes, true);
    }

    private double[] perCell(double[] values) {
        if (values.length != mesh.cells() && values.length != mesh.points()) {
            throw new IllegalArgumentException(values.length + " values for " + mesh.cells() + " cells");
        }
        return Arrays.copyOf(values, mesh.cells());
    }
}
