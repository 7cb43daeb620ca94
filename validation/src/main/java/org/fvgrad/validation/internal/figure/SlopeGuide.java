package org.fvgrad.validation.internal.figure;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.fvgrad.grids.internal.support.Numbers;

/** A line that falls as h to the power of an order, in the positions of the axes. */
record SlopeGuide(double order, double x0, double y0, double x1, double y1) {
    /** The shares of the data's width that a guide takes, and that it takes with its label. */
    private static final double LENGTH = 0.3;

    private static final double LENGTH_WITH_LABEL = 0.52;
    private static final int SAMPLES = 26;

    /** A fan of guides under the coarse end of the lines, where a convergence plot is empty. */
    static List<SlopeGuide> under(List<Curve> lines, List<Double> orders, Axis.Kind kind) {
        DoubleSummaryStatistics xs = lines.stream().flatMapToDouble(Curve::xs).summaryStatistics();
        DoubleSummaryStatistics ys = lines.stream().flatMapToDouble(Curve::ys).summaryStatistics();
        if (orders.isEmpty() || xs.getMax() <= xs.getMin()) {
            return List.of();
        }
        boolean byLevel = kind != Axis.Kind.LOG;
        double coarse = byLevel ? xs.getMin() : xs.getMax();
        double width = (byLevel ? xs.getMax() : xs.getMin()) - coarse;
        double decadesOfH = Math.abs(width) * (byLevel ? Math.log10(2) : 1);
        double start = ys.getMax();
        for (int sample = 0; sample <= SAMPLES; sample++) {
            double share = LENGTH_WITH_LABEL * sample / SAMPLES;
            double drop = Collections.min(orders) * decadesOfH * Math.min(share, LENGTH);
            for (Curve line : lines) {
                start = Math.min(start, line.heightAt(coarse + share * width) + drop);
            }
        }
        double y0 = start - Math.min(0.6, 0.08 * Math.max(ys.getMax() - ys.getMin(), decadesOfH));
        return orders.stream()
                .map(p -> new SlopeGuide(p, coarse, y0, coarse + LENGTH * width, y0 - p * decadesOfH * LENGTH))
                .toList();
    }

    /** Draws the guide with its label no higher than {@code highest}, and returns the same for the next. */
    double draw(Canvas canvas, Frame frame, double highest) {
        String dashed = Canvas.stroke(Canvas.MUTED, 1) + " stroke-dasharray=\"5 3\"";
        canvas.line(frame.x(x0), frame.y(y0), frame.x(x1), frame.y(y1), dashed);
        boolean rightwards = x1 > x0;
        double y = Math.max(highest, frame.y(y1) + Canvas.HALF_TEXT);
        canvas.text(
                frame.x(x1) + (rightwards ? 4 : -4),
                y,
                "order " + Numbers.brief(order),
                "font-size=\"12\" fill=\"" + Canvas.MUTED + "\"" + (rightwards ? "" : " text-anchor=\"end\""));
        return y + 12;
    }
}
