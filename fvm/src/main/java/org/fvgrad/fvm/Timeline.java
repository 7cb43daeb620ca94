package org.fvgrad.fvm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.Numbers;

/**
 * The steps from t = 0 to the end. Immutable. Output times are met exactly: between two of them the steps are equal, and
 * no longer than asked.
 */
public final class Timeline {
    /** Times that differ by this share of a step are the same. */
    private static final double SLACK = 1e-6;

    private static final int MOST_STEPS = 1_000_000_000;

    private final double end;
    private final double step;
    private final List<Double> outputs;

    private Timeline(double end, double step, List<Double> outputs) {
        requirePositive("end time", end);
        requirePositive("time step", step);
        if (end / step > MOST_STEPS) {
            throw new InputException("A step of " + Numbers.brief(step) + " takes over " + MOST_STEPS
                    + " steps to reach " + Numbers.brief(end) + ". Give a longer one.");
        }
        this.end = end;
        this.step = step;
        this.outputs = outputs;
    }

    private static void requirePositive(String what, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InputException(
                    "The " + what + " is " + Numbers.brief(value) + ". It must be finite and above 0.");
        }
    }

    /** Steps of at most this length, with one output, at the end. */
    public static Timeline ofStep(double end, double step) {
        return new Timeline(end, step, List.of(end));
    }

    /** This many equal steps, with one output, at the end. */
    public static Timeline ofSteps(double end, int steps) {
        return ofStep(end, end).withSteps(steps);
    }

    /** The same end and outputs, with steps of at most the end time over this number. */
    public Timeline withSteps(int steps) {
        if (steps < 1) {
            throw new InputException("The number of steps is " + steps + ". It must be at least 1.");
        }
        return withStep(end / steps);
    }

    /** The same end and outputs, with steps of at most this length. */
    public Timeline withStep(double length) {
        return new Timeline(end, length, outputs);
    }

    /** The same steps with these output times, from 0 to the end, in any order. */
    public Timeline withOutputs(double... times) {
        for (double time : times) {
            if (!(time >= 0 && time <= end + SLACK * Math.min(step, end))) {
                throw new InputException("The output time " + Numbers.brief(time) + " is not between 0 and the end, "
                        + Numbers.brief(end) + ". Move one of them.");
            }
        }
        return new Timeline(
                end,
                step,
                Arrays.stream(times)
                        .map(time -> end - time <= SLACK * Math.min(step, end) ? end : time + 0.0)
                        .sorted()
                        .distinct()
                        .boxed()
                        .toList());
    }

    /** The last time. */
    public double end() {
        return end;
    }

    /** The longest that a step may be. */
    public double step() {
        return step;
    }

    /** The times at which results are given, in order. */
    public List<Double> outputs() {
        return outputs;
    }

    /** The number of steps in all. */
    public int steps() {
        double[] stops = stops();
        return IntStream.range(1, stops.length)
                .map(i -> stepsIn(stops[i] - stops[i - 1]))
                .sum();
    }

    /** 0, and the time at the end of each step. */
    public double[] times() {
        double[] stops = stops();
        DoubleStream.Builder times = DoubleStream.builder().add(0);
        for (int i = 1; i < stops.length; i++) {
            double span = stops[i] - stops[i - 1];
            int steps = stepsIn(span);
            for (int left = steps - 1; left >= 0; left--) {
                times.add(stops[i] - span * left / steps);
            }
        }
        return times.build().toArray();
    }

    /** 0, the outputs and the end. */
    double[] stops() {
        return DoubleStream.concat(DoubleStream.of(0, end), outputs.stream().mapToDouble(time -> time))
                .sorted()
                .distinct()
                .toArray();
    }

    int stepsIn(double span) {
        return Math.max(1, (int) Math.ceil(span / step - SLACK));
    }
}
