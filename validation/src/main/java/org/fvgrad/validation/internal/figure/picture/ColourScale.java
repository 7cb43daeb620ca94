package org.fvgrad.validation.internal.figure.picture;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HexFormat;
import org.fvgrad.validation.internal.figure.Axis;
import org.fvgrad.validation.internal.figure.Box;
import org.fvgrad.validation.internal.figure.Canvas;
import org.fvgrad.validation.internal.figure.Frame;
import org.fvgrad.validation.internal.figure.Scale;

/** Maps values to a fixed number of shades, from dark to light, so that they keep their order in grey. */
record ColourScale(Scale scale) {
    static final int SHADES = 64;
    /** The shade of a value that is not a number. */
    static final int MISSING = SHADES;

    /** A log scale stops here, or a few cells with an error near zero would take most of the colours. */
    private static final int MOST_DECADES = 6;

    /** Evenly spaced colours of the viridis map of van der Walt and Smith. */
    private static final int[] VIRIDIS = {
        0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
    };

    /** The scale for values; on a log scale, for their sizes. */
    static ColourScale covering(double[] values, boolean log) {
        DoubleSummaryStatistics range = Arrays.stream(values)
                .map(value -> log ? Math.log10(Math.abs(value)) : value)
                .filter(Double::isFinite)
                .summaryStatistics();
        Scale scale = Scale.covering(log ? Axis.Kind.LOG : Axis.Kind.LINEAR, range);
        double from = log ? Math.max(scale.from(), scale.to() - MOST_DECADES) : scale.from();
        return new ColourScale(new Scale(scale.kind(), from, scale.to()));
    }

    int shade(double value) {
        if (!Double.isFinite(value)) {
            return MISSING;
        }
        double position = scale.kind() == Axis.Kind.LOG ? Math.log10(Math.abs(value)) : value;
        return (int) Math.max(0, Math.min(SHADES - 1, SHADES * scale.fraction(position)));
    }

    static int rgb(int shade) {
        if (shade == MISSING) {
            return 0xbbbbbb;
        }
        double place = (shade + 0.5) / SHADES * (VIRIDIS.length - 1);
        int below = (int) place;
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (VIRIDIS[below] >> shift) & 0xff;
            int to = (VIRIDIS[below + 1] >> shift) & 0xff;
            rgb |= (int) Math.round(from + (place - below) * (to - from)) << shift;
        }
        return rgb;
    }

    static String colour(int shade) {
        return "#" + HexFormat.of().toHexDigits(rgb(shade), 6);
    }

    /** Draws the colour bar, and returns the y below its labels. */
    double drawBar(Canvas canvas, Box box, String label) {
        for (int shade = 0; shade < SHADES; shade++) {
            // Each band reaches the far end, so that no seam shows between two.
            double start = box.width() * shade / SHADES;
            Box band = new Box(box.left() + start, box.top(), box.width() - start, box.height());
            canvas.rectangle(band, "fill=\"" + colour(shade) + "\"");
        }
        return new Frame(box, scale, scale).drawHorizontalAxis(canvas, label);
    }
}
