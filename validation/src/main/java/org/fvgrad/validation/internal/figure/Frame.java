package org.fvgrad.validation.internal.figure;

import java.util.List;
import org.fvgrad.validation.internal.figure.Scale.Tick;

/** The box in which data is drawn, with its two axes. */
public record Frame(Box box, Scale horizontal, Scale vertical) {
    public static final double RIGHT_MARGIN = 22;

    private static final String RULE = Canvas.stroke(Canvas.INK, 1);
    private static final String GRID_LINE = Canvas.stroke("#e4e4e4", 1);
    private static final int MOST_VERTICAL_LABELS = 8;

    /** The room that the labels of a vertical axis need. */
    public static double leftMargin(Scale vertical) {
        return Math.max(72, 42 + Scale.widestLabel(vertical.ticks(MOST_VERTICAL_LABELS)));
    }

    public double x(double position) {
        return box.left() + box.width() * horizontal.fraction(position);
    }

    public double y(double position) {
        return box.bottom() - box.height() * vertical.fraction(position);
    }

    void drawGridLines(Canvas canvas) {
        StringBuilder lines = new StringBuilder();
        for (Tick tick : horizontal.ticksAcross(box.width())) {
            if (!tick.label().isEmpty()) {
                lines.append("M" + Canvas.point(x(tick.position()), box.top()) + "V" + Canvas.number(box.bottom()));
            }
        }
        for (Tick tick : verticalTicks()) {
            if (!tick.label().isEmpty()) {
                lines.append("M" + Canvas.point(box.left(), y(tick.position())) + "H" + Canvas.number(box.right()));
            }
        }
        canvas.path(lines, GRID_LINE);
    }

    /** Draws both axes, and returns the y below them. */
    public double drawAxes(Canvas canvas, String horizontalLabel, String verticalLabel) {
        StringBuilder marks = new StringBuilder();
        for (Tick tick : verticalTicks()) {
            double y = y(tick.position());
            marks.append("M" + Canvas.point(box.left(), y) + (tick.label().isEmpty() ? "h-2.5" : "h-5"));
            if (!tick.label().isEmpty()) {
                canvas.tickLabel(box.left() - 8, y + Canvas.HALF_TEXT, tick.label(), "end");
            }
        }
        canvas.path(marks, RULE);
        String place = Canvas.point(box.left() - leftMargin(vertical) + 18, box.top() + box.height() / 2);
        canvas.text(0, 0, verticalLabel, "text-anchor=\"middle\" transform=\"translate(" + place + ") rotate(-90)\"");
        return drawHorizontalAxis(canvas, horizontalLabel);
    }

    /** Draws the box and the axis under it, and returns the y below them. */
    public double drawHorizontalAxis(Canvas canvas, String label) {
        canvas.rectangle(box, RULE);
        StringBuilder marks = new StringBuilder();
        for (Tick tick : horizontal.ticksAcross(box.width())) {
            double x = x(tick.position());
            marks.append("M" + Canvas.point(x, box.bottom()) + (tick.label().isEmpty() ? "v2.5" : "v5"));
            if (!tick.label().isEmpty()) {
                canvas.tickLabel(x, box.bottom() + 22, tick.label(), "middle");
            }
        }
        canvas.path(marks, RULE);
        double y = box.bottom() + 23;
        for (String line : Canvas.wrap(label, Canvas.WIDTH - 80)) {
            y += Canvas.LINE_HEIGHT;
            canvas.text(box.left() + box.width() / 2, y, line, "text-anchor=\"middle\"");
        }
        return y + 10;
    }

    private List<Tick> verticalTicks() {
        return vertical.ticks((int) Math.max(2, Math.min(MOST_VERTICAL_LABELS, box.height() / 30)));
    }
}
