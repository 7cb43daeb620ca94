package org.fvgrad.validation.internal.figure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** An immutable plot of lines with markers. The legend stands under the axes, where it hides nothing. */
public final class LinePlot implements Figure {
    private static final double PLOT_HEIGHT = 290;
    private static final double KEY_WIDTH = 31;

    private record Reference(boolean horizontal, double position, String label) {}

    private final Axis x;
    private final Axis y;
    private final String title;
    private final List<Curve> lines;
    private final List<Double> orders;
    private final List<Reference> references;

    private LinePlot(Axis x, Axis y, String title, List<Curve> lines, List<Double> orders, List<Reference> references) {
        this.x = x;
        this.y = y;
        this.title = title;
        this.lines = lines;
        this.orders = orders;
        this.references = references;
    }

    /** An empty plot. */
    public static LinePlot of(Axis x, Axis y) {
        return new LinePlot(x, y, "", List.of(), List.of(), List.of());
    }

    /** Sets the line of text above the plot. */
    public LinePlot title(String text) {
        return new LinePlot(x, y, text, lines, orders, references);
    }

    /** Adds a line. Its look follows from its place, even if it is empty. A NaN leaves a gap. */
    public LinePlot series(String name, double[] xs, double[] ys) {
        if (xs.length != ys.length) {
            throw new IllegalArgumentException(name + " has " + xs.length + " x values and " + ys.length + " y values");
        }
        Curve line = new Curve(
                name,
                Arrays.stream(xs).map(x::position).toArray(),
                Arrays.stream(ys).map(y::position).toArray());
        return new LinePlot(x, y, title, plus(lines, line), orders, references);
    }

    /** Adds a slope guide for an error that falls as h to this power. The x axis is the level, or h on a log scale. */
    public LinePlot order(double order) {
        if (y.kind() != Axis.Kind.LOG || x.kind() == Axis.Kind.LINEAR) {
            throw new IllegalStateException("A slope guide needs a log y axis, and a log or level x axis");
        }
        return new LinePlot(x, y, title, lines, plus(orders, order), references);
    }

    /** Adds a labelled line at a value of y. */
    public LinePlot horizontal(double value, String label) {
        Reference reference = new Reference(true, y.position(value), label);
        return new LinePlot(x, y, title, lines, orders, plus(references, reference));
    }

    /** Adds a labelled line at a value of x. */
    public LinePlot vertical(double value, String label) {
        Reference reference = new Reference(false, x.position(value), label);
        return new LinePlot(x, y, title, lines, orders, plus(references, reference));
    }

    @Override
    public Drawing draw() {
        Canvas canvas = new Canvas();
        List<SlopeGuide> guides =
                SlopeGuide.under(lines, orders.stream().sorted().toList(), x.kind());
        Frame frame = frame(canvas.title(title), guides);
        frame.drawGridLines(canvas);
        canvas.clipped(frame.box(), () -> {
            double highestLabel = 0;
            for (SlopeGuide guide : guides) {
                highestLabel = guide.draw(canvas, frame, highestLabel);
            }
            references.forEach(reference -> drawReference(canvas, frame, reference));
            for (int i = 0; i < lines.size(); i++) {
                lines.get(i).draw(canvas, frame, new LineStyle(i));
            }
        });
        double bottom = drawLegend(canvas, frame.drawAxes(canvas, x.label(), y.label()));
        return canvas.finish(bottom, (title.isEmpty() ? "" : title + ": ") + y.label() + " against " + x.label());
    }

    private Frame frame(double top, List<SlopeGuide> guides) {
        Scale horizontal = x.scale(DoubleStream.concat(lines.stream().flatMapToDouble(Curve::xs), referenced(false)));
        Scale vertical = y.scale(DoubleStream.concat(
                DoubleStream.concat(lines.stream().flatMapToDouble(Curve::ys), referenced(true)),
                guides.stream().mapToDouble(SlopeGuide::y1)));
        if (guides.size() > 1) {
            // Room for labels that have moved down to clear each other.
            double room = 0.03 * (vertical.to() - vertical.from());
            vertical = new Scale(vertical.kind(), vertical.from() - room, vertical.to());
        }
        double left = Frame.leftMargin(vertical);
        return new Frame(
                new Box(left, top, Canvas.WIDTH - left - Frame.RIGHT_MARGIN, PLOT_HEIGHT), horizontal, vertical);
    }

    private DoubleStream referenced(boolean horizontal) {
        return references.stream().filter(r -> r.horizontal() == horizontal).mapToDouble(Reference::position);
    }

    private static void drawReference(Canvas canvas, Frame frame, Reference reference) {
        if (!Double.isFinite(reference.position())) {
            return;
        }
        Box box = frame.box();
        String dotted = Canvas.stroke(Canvas.MUTED, 1) + " stroke-dasharray=\"2 2\"";
        String small = "font-size=\"12\" fill=\"" + Canvas.MUTED + "\"";
        if (reference.horizontal()) {
            double at = frame.y(reference.position());
            canvas.line(box.left(), at, box.right(), at, dotted);
            canvas.text(box.right() - 5, at - 3, reference.label(), small + " text-anchor=\"end\"");
        } else {
            double at = frame.x(reference.position());
            canvas.line(at, box.top(), at, box.bottom(), dotted);
            String place = Canvas.point(at - 3, box.bottom() - 5);
            canvas.text(0, 0, reference.label(), small + " transform=\"translate(" + place + ") rotate(-90)\"");
        }
    }

    /** Draws the legend in as many columns as fit, and returns the y below it. */
    private double drawLegend(Canvas canvas, double top) {
        List<String> names = lines.stream()
                .map(line -> line.isEmpty() ? line.name + " (no data)" : line.name)
                .toList();
        double room = Canvas.WIDTH - 16;
        double widest = names.stream().mapToDouble(Canvas::widthOf).max().orElse(0);
        double columnWidth = Math.min(room, KEY_WIDTH + widest + 12);
        int columns = Math.min(names.size(), (int) (room / columnWidth));
        double left = Math.min((Canvas.WIDTH + 48 - columns * columnWidth) / 2, Canvas.WIDTH - columns * columnWidth);
        double bottom = top;
        double rowTop = top;
        for (int i = 0; i < names.size(); i++) {
            rowTop = i % columns == 0 ? bottom : rowTop;
            double keyX = left + i % columns * columnWidth;
            double keyY = rowTop + Canvas.LINE_HEIGHT / 2.0;
            LineStyle style = new LineStyle(i);
            canvas.line(keyX, keyY, keyX + 26, keyY, style.line());
            canvas.path(style.markerAt(keyX + 13, keyY), style.markerOutline());
            for (String line : Canvas.wrap(names.get(i), room - KEY_WIDTH)) {
                canvas.text(keyX + KEY_WIDTH, keyY + Canvas.HALF_TEXT, line, "text-anchor=\"start\"");
                keyY += Canvas.LINE_HEIGHT;
            }
            bottom = Math.max(bottom, keyY - Canvas.LINE_HEIGHT / 2.0);
        }
        return bottom + 6;
    }

    private static <T> List<T> plus(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }
}
