package org.fvgrad.validation.internal.figure;

import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One line of a plot, in the positions of its axes. A point that is not finite leaves a gap. */
final class Curve {
    private static final int MOST_MARKERS = 14;

    final String name;
    private final double[] x;
    private final double[] y;

    Curve(String name, double[] x, double[] y) {
        this.name = name;
        this.x = x;
        this.y = y;
    }

    DoubleStream xs() {
        return shown().mapToDouble(i -> x[i]);
    }

    DoubleStream ys() {
        return shown().mapToDouble(i -> y[i]);
    }

    boolean isEmpty() {
        return shown().findAny().isEmpty();
    }

    /** The height of the line at a position, or infinity where there is no line. */
    double heightAt(double position) {
        double height = Double.POSITIVE_INFINITY;
        for (int i = 1; i < x.length; i++) {
            double t = (position - x[i - 1]) / (x[i] - x[i - 1]);
            if (isShown(i - 1) && isShown(i) && t >= -1e-9 && t <= 1 + 1e-9) {
                height = Math.min(height, y[i - 1] + t * (y[i] - y[i - 1]));
            }
        }
        return height;
    }

    /** The place of the line in its plot shifts its markers, if only some points have one. */
    void draw(Canvas canvas, Frame frame, LineStyle style, int place) {
        StringBuilder markers = new StringBuilder();
        int stride = (x.length + MOST_MARKERS - 1) / MOST_MARKERS;
        shown().filter(i -> (i + place) % stride == 0 || (!isShown(i - 1) && !isShown(i + 1)))
                .forEach(i -> markers.append(style.markerAt(frame.x(x[i]), frame.y(y[i]))));
        canvas.path(line(frame), style.line());
        canvas.path(markers, style.markerOutline());
    }

    /** The path through the points. */
    String line(Frame frame) {
        return shown().mapToObj(i -> (isShown(i - 1) ? "L" : "M") + Canvas.point(frame.x(x[i]), frame.y(y[i])))
                .collect(Collectors.joining());
    }

    /** The path of a shape at each point. */
    String atPoints(Frame frame, BiFunction<Double, Double, String> shape) {
        return shown().mapToObj(i -> shape.apply(frame.x(x[i]), frame.y(y[i]))).collect(Collectors.joining());
    }

    private IntStream shown() {
        return IntStream.range(0, x.length).filter(this::isShown);
    }

    private boolean isShown(int i) {
        return i >= 0 && i < x.length && Double.isFinite(x[i]) && Double.isFinite(y[i]);
    }
}
