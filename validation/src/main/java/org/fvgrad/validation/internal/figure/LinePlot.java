package org.fvgrad.validation.internal.figure;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** An immutable plot of lines with markers. */
public final class LinePlot implements Figure {
    private static final double PLOT_HEIGHT = 290;

    private record Line(Curve curve, LineStyle style) {
        Legend.Entry key() {
            return new Legend.Entry(
                    curve.isEmpty() ? curve.name + " (no data)" : curve.name, (canvas, left, right, y) -> {
                        canvas.line(left, y, right, y, style.line());
                        canvas.path(style.markerAt((left + right) / 2, y), style.markerOutline());
                    });
        }
    }

    private final Axis x;
    private final Axis y;
    private final String title;
    private final List<Line> lines;
    private final List<Double> orders;
    private final List<Overlay> overlays;

    private LinePlot(Axis x, Axis y, String title, List<Line> lines, List<Double> orders, List<Overlay> overlays) {
        this.x = x;
        this.y = y;
        this.title = title;
        this.lines = lines;
        this.orders = orders;
        this.overlays = overlays;
    }

    /** An empty plot. */
    public static LinePlot of(Axis x, Axis y) {
        return new LinePlot(x, y, "", List.of(), List.of(), List.of());
    }

    /** Sets the line of text above the plot. */
    public LinePlot title(String text) {
        return new LinePlot(x, y, text, lines, orders, overlays);
    }

    /** Adds a line that is not a scheme's. Its look follows from its place, even if it is empty. A NaN leaves a gap. */
    public LinePlot series(String name, double[] xs, double[] ys) {
        return with(curve(name, xs, ys), LineStyle.ofPlace(lines.size()));
    }

    /** Adds a line in the colour and marker of a scheme. Its name is the scheme's, and after a comma any options. */
    public LinePlot scheme(String name, double[] xs, double[] ys) {
        return with(curve(name, xs, ys), SchemeStyles.of(schemeOf(name)));
    }

    /** The scheme that the name of a line begins with. */
    public static String schemeOf(String name) {
        return name.split(", ", 2)[0];
    }

    /** Adds a known curve, under the lines. */
    public LinePlot knownCurve(String name, double[] xs, double[] ys) {
        return with(new Overlay.Answer(curve(name, xs, ys), true));
    }

    /** Adds known points, such as published ones. */
    public LinePlot knownPoints(String name, double[] xs, double[] ys) {
        return with(new Overlay.Answer(curve(name, xs, ys), false));
    }

    /** Adds, once all lines are there, the value that one of them extrapolates to and its error band. Either may be NaN. */
    public LinePlot limit(int line, double value, double low, double high) {
        return with(new Overlay.Limit(
                lines.get(line).style, line, lines.size(), y.position(value), y.position(low), y.position(high)));
    }

    /** Adds a slope guide for an error that falls as h to this power. The x axis is the level, or h on a log scale. */
    public LinePlot order(double order) {
        if (y.kind() != Axis.Kind.LOG || x.kind() == Axis.Kind.LINEAR) {
            throw new IllegalStateException("A slope guide needs a log y axis, and a log or level x axis");
        }
        return new LinePlot(x, y, title, lines, plus(orders, order), overlays);
    }

    /** Adds a labelled line at a value of y. */
    public LinePlot horizontal(double value, String label) {
        return with(new Overlay.Rule(true, y.position(value), label));
    }

    /** Adds a labelled line at a value of x. */
    public LinePlot vertical(double value, String label) {
        return with(new Overlay.Rule(false, x.position(value), label));
    }

    private Curve curve(String name, double[] xs, double[] ys) {
        if (xs.length != ys.length) {
            throw new IllegalArgumentException(name + " has " + xs.length + " x values and " + ys.length + " y values");
        }
        return new Curve(
                name,
                Arrays.stream(xs).map(x::position).toArray(),
                Arrays.stream(ys).map(y::position).toArray());
    }

    private LinePlot with(Curve curve, LineStyle style) {
        Line line =
                new Line(curve, style.apartFrom(lines.stream().map(Line::style).toList()));
        return new LinePlot(x, y, title, plus(lines, line), orders, overlays);
    }

    private LinePlot with(Overlay overlay) {
        return new LinePlot(x, y, title, lines, orders, plus(overlays, overlay));
    }

    @Override
    public Drawing draw() {
        Canvas canvas = new Canvas();
        List<Curve> curves = lines.stream().map(Line::curve).toList();
        List<SlopeGuide> guides =
                SlopeGuide.under(curves, orders.stream().sorted().toList(), x.kind());
        Frame frame = frame(canvas.title(title), curves, guides);
        frame.drawGridLines(canvas);
        canvas.clipped(frame.box(), () -> {
            double highestLabel = 0;
            for (SlopeGuide guide : guides) {
                highestLabel = guide.draw(canvas, frame, highestLabel);
            }
            overlays.forEach(overlay -> overlay.draw(canvas, frame));
            for (int i = 0; i < lines.size(); i++) {
                lines.get(i).curve.draw(canvas, frame, lines.get(i).style, i);
            }
        });
        Map<String, Legend.Entry> keys = new LinkedHashMap<>();
        overlays.forEach(overlay -> overlay.keys().forEach(key -> keys.putIfAbsent(key.name(), key)));
        double bottom = frame.drawAxes(canvas, x.label(), y.label());
        boolean dashed = lines.stream().anyMatch(line -> line.style.variant() > 1);
        bottom = new Legend(lines.stream().map(Line::key).toList(), dashed ? Legend.LONG_KEY : Legend.KEY)
                .draw(canvas, bottom);
        bottom = new Legend(List.copyOf(keys.values()), Legend.KEY).draw(canvas, bottom);
        return canvas.finish(bottom + 6, (title.isEmpty() ? "" : title + ": ") + y.label() + " against " + x.label());
    }

    private Frame frame(double top, List<Curve> curves, List<SlopeGuide> guides) {
        Scale horizontal = x.scale(DoubleStream.concat(
                curves.stream().flatMapToDouble(Curve::xs), overlays.stream().flatMapToDouble(Overlay::xs)));
        double gutter = overlays.stream().mapToDouble(Overlay::gutter).max().orElse(0);
        horizontal = new Scale(
                horizontal.kind(), horizontal.from() - gutter * (horizontal.to() - horizontal.from()), horizontal.to());
        Scale vertical = y.scale(DoubleStream.concat(
                DoubleStream.concat(
                        curves.stream().flatMapToDouble(Curve::ys),
                        overlays.stream().flatMapToDouble(Overlay::ys)),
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

    private static <T> List<T> plus(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }
}
