package org.fvgrad.validation.internal.figure;

import java.util.List;
import java.util.stream.DoubleStream;

/** What a plot's lines are to be compared with, in the positions of its axes. */
sealed interface Overlay {
    /** The positions that the horizontal axis must hold. */
    default DoubleStream xs() {
        return DoubleStream.empty();
    }

    DoubleStream ys();

    /** The room that it needs to the left of the data, as a share of theirs. */
    default double gutter() {
        return 0;
    }

    void draw(Canvas canvas, Frame frame);

    /** Its entries in the legend. Those of one name are shown once. */
    default List<Legend.Entry> keys() {
        return List.of();
    }

    /** A labelled line across the plot. */
    record Rule(boolean horizontal, double position, String label) implements Overlay {
        @Override
        public DoubleStream xs() {
            return horizontal ? DoubleStream.empty() : DoubleStream.of(position);
        }

        @Override
        public DoubleStream ys() {
            return horizontal ? DoubleStream.of(position) : DoubleStream.empty();
        }

        @Override
        public void draw(Canvas canvas, Frame frame) {
            if (!Double.isFinite(position)) {
                return;
            }
            Box box = frame.box();
            String dotted = Canvas.stroke(Canvas.MUTED, 1) + " stroke-dasharray=\"2 2\"";
            String small = "font-size=\"12\" fill=\"" + Canvas.MUTED + "\"";
            if (horizontal) {
                double at = frame.y(position);
                canvas.line(box.left(), at, box.right(), at, dotted);
                canvas.text(box.right() - 5, at - 3, label, small + " text-anchor=\"end\"");
            } else {
                double at = frame.x(position);
                canvas.line(at, box.top(), at, box.bottom(), dotted);
                String place = Canvas.point(at - 3, box.bottom() - 5);
                canvas.text(0, 0, label, small + " transform=\"translate(" + place + ") rotate(-90)\"");
            }
        }
    }

    /** A known answer: a broad, pale line, or discs at single points, under the lines. */
    record Answer(Curve curve, boolean joined) implements Overlay {
        private static final String PALE = Canvas.stroke("#c4c4c4", 6) + " stroke-linejoin=\"round\"";
        private static final String DISC = Canvas.fill("#f0e442", "1") + " stroke=\"" + Canvas.INK + "\"";

        @Override
        public DoubleStream xs() {
            return curve.xs();
        }

        @Override
        public DoubleStream ys() {
            return curve.ys();
        }

        @Override
        public void draw(Canvas canvas, Frame frame) {
            canvas.path(joined ? curve.line(frame) : curve.atPoints(frame, Answer::disc), joined ? PALE : DISC);
        }

        @Override
        public List<Legend.Entry> keys() {
            return List.of(new Legend.Entry(curve.name, (canvas, left, right, y) -> {
                if (joined) {
                    canvas.line(left, y, right, y, PALE);
                } else {
                    canvas.path(disc((left + right) / 2, y), DISC);
                }
            }));
        }

        private static String disc(double x, double y) {
            return "M" + Canvas.point(x - 7, y) + "a7 7 0 1 0 14 0a7 7 0 1 0-14 0z";
        }
    }

    /**
     * Where a line is heading, and the band in which its limit should lie. Either may be NaN. The band of a single line
     * spans the plot; those of several would hide each other, and stand side by side as bars.
     */
    record Limit(LineStyle style, int place, int lines, double value, double low, double high) implements Overlay {
        @Override
        public DoubleStream ys() {
            return DoubleStream.of(value, low, high);
        }

        @Override
        public double gutter() {
            return lines == 1 ? 0 : Math.min(0.3, 0.045 * lines);
        }

        @Override
        public void draw(Canvas canvas, Frame frame) {
            Box box = frame.box();
            String colour = style.colour();
            if (hasBand()) {
                double top = frame.y(high);
                double height = frame.y(low) - top;
                double slot = box.width() * gutter() / (1 + gutter()) / lines;
                canvas.rectangle(
                        lines == 1
                                ? new Box(box.left(), top, box.width(), height)
                                : new Box(box.left() + 5 + place * slot, top, 0.75 * slot, height),
                        shade(colour));
            }
            if (Double.isFinite(value)) {
                canvas.line(box.left(), frame.y(value), box.right(), frame.y(value), dashed(colour));
            }
        }

        @Override
        public List<Legend.Entry> keys() {
            Legend.Entry line = new Legend.Entry(
                    "extrapolated", (canvas, left, right, y) -> canvas.line(left, y, right, y, dashed(Canvas.INK)));
            Legend.Entry band = new Legend.Entry(
                    "finest value ± GCI",
                    (canvas, left, right, y) ->
                            canvas.rectangle(new Box(left, y - 6, right - left, 12), shade(Canvas.INK)));
            return Double.isFinite(value)
                    ? hasBand() ? List.of(line, band) : List.of(line)
                    : hasBand() ? List.of(band) : List.of();
        }

        private boolean hasBand() {
            return Double.isFinite(low) && Double.isFinite(high);
        }

        private static String shade(String colour) {
            return Canvas.fill(colour, "0.18") + " stroke=\"" + colour + "\" stroke-width=\"0.8\"";
        }

        private static String dashed(String colour) {
            return Canvas.stroke(colour, 1.1) + " stroke-dasharray=\"4 3\"";
        }
    }
}
