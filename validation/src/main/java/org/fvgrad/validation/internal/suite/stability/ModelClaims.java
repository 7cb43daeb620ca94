package org.fvgrad.validation.internal.suite.stability;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.validation.internal.figure.Axis;
import org.fvgrad.validation.internal.figure.LinePlot;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.paper.Band;
import org.fvgrad.validation.internal.suite.paper.Evidence;
import org.fvgrad.validation.internal.suite.paper.Schemes;

/** Claims S8 and S9: the instability on a single stencil. */
final class ModelClaims {
    private static final List<Integer> LEVELS = List.of(5, 10);

    /** The shifts of C₃ over h that are tried: ten to a decade, from 1e-7 to 1. */
    private static final double[] SHIFTS = IntStream.rangeClosed(-70, 0)
            .mapToDouble(k -> Math.pow(10, k / 10.0))
            .toArray();

    private final SuiteContext context;

    ModelClaims(SuiteContext context) {
        this.context = context;
    }

    List<Check> checks() {
        return List.of(
                Evidence.check(
                        "S8",
                        "On the paper's model of a thin cell, whose upper neighbour is shifted sideways by δ,"
                                + " LS(2) to LS(5) give its closed forms for the gradient along the wall (x₁) and across"
                                + " it (x₂)",
                        "relative differences at most 1e-5, for δ from 1e-6 to 1e-3 of the height h",
                        e -> e.errors("x₁", Band.atMost(1e-5), mismatch(0))
                                .errors("x₂", Band.atMost(1e-5), mismatch(1))),
                Evidence.check(
                        "S9",
                        "In a cell of height h and aspect ratio A whose upper neighbour is shifted sideways by"
                                + " δ, the error of LS(q) peaks near the paper's δ* = 2Ah·A^(-q/2), for q = 3, 4 and 5 at"
                                + " levels 5 and 10",
                        "δ/δ* at the peak from 0.5 to 2",
                        this::peaks));
    }

    private GradientScheme leastSquares(int q) {
        return context.scheme(GradientScheme.leastSquares(q));
    }

    /** The closed forms neglect (δ/h)², which is at most 1e-6 here. */
    private double mismatch(int component) {
        double largest = 0;
        for (int q = 2; q <= Schemes.LARGEST_Q; q++) {
            for (int power = -6; power <= -3; power++) {
                ModelStencil flat = new ModelStencil(5, Math.pow(10, power) * ModelStencil.height(5), false);
                double ratio = flat.gradient(leastSquares(q))[component] / flat.closedForm(q)[component];
                largest = Math.max(largest, Math.abs(ratio - 1));
            }
        }
        return largest;
    }

    private void peaks(Evidence evidence) {
        StringBuilder heights = new StringBuilder("peaks over the wall's gradient at level 5:");
        double[] places = new double[3 * LEVELS.size()];
        int count = 0;
        for (int level : LEVELS) {
            for (int q = 3; q <= Schemes.LARGEST_Q; q++) {
                double[] errors = spuriousComponent(level, q);
                int peak = IntStream.range(0, errors.length)
                        .boxed()
                        .max(Comparator.comparingDouble(k -> errors[k]))
                        .orElseThrow();
                places[count++] = deltas(level)[peak] / ModelStencil.worstDelta(level, q);
                if (level == LEVELS.get(0)) {
                    heights.append(q == 3 ? " " : ", ").append(Digits.error(errors[peak]));
                }
            }
        }
        evidence.ratios("δ/δ*", new Band(0.5, 2), places).fact(heights.toString(), true);
    }

    private static double[] deltas(int level) {
        return Arrays.stream(SHIFTS)
                .map(shift -> shift * ModelStencil.height(level))
                .toArray();
    }

    /** |x₁| / G for each δ. The exact value is 0. */
    private double[] spuriousComponent(int level, int q) {
        GradientScheme scheme = leastSquares(q);
        return Arrays.stream(deltas(level))
                .map(delta ->
                        Math.abs(new ModelStencil(level, delta, true).gradient(scheme)[0]) / ModelStencil.WALL_SLOPE)
                .toArray();
    }

    Section section() {
        Section section = Section.titled("Downscaling")
                .paragraph(
                        "One stencil of harc at the wall, with the centre above shifted sideways by δ. The two near"
                                + " neighbours outweigh the far ones, so the scheme mistakes the field's curvature for a slope"
                                + " along the wall: x₁ ≈ φ″h²/δ, until δ falls below δ*. Here G = 1680 is the slope at the wall.");
        for (int level : LEVELS) {
            section = section.figure(
                    "downscaling-level-" + level, "The spurious component at level " + level + ".", () -> plot(level));
        }
        return section;
    }

    private LinePlot plot(int level) {
        double[] deltas = deltas(level);
        double h = ModelStencil.height(level);
        LinePlot plot = LinePlot.of(Axis.log("Shift δ of the centre above"), Axis.log("|x₁| / G"))
                .title("Level " + level);
        for (int q = 2; q <= Schemes.LARGEST_Q; q++) {
            plot = plot.scheme(Schemes.name("LS", q), deltas, spuriousComponent(level, q));
            plot = q == 2 ? plot : plot.vertical(ModelStencil.worstDelta(level, q), "δ*, q = " + q);
        }
        double[] ends = {deltas[0], deltas[deltas.length - 1]};
        double curvature = Math.abs(ModelStencil.WALL_CURVATURE) / ModelStencil.WALL_SLOPE;
        return plot.knownCurve(
                "φ″h²/δ",
                ends,
                Arrays.stream(ends).map(delta -> curvature * h * h / delta).toArray());
    }
}
