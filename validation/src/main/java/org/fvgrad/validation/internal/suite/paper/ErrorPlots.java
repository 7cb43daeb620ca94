package org.fvgrad.validation.internal.suite.paper;

import java.util.List;
import java.util.stream.IntStream;
import org.fvgrad.validation.internal.figure.Axis;
import org.fvgrad.validation.internal.figure.LinePlot;

/** The two kinds of plot that the paper has: errors against the level, and against the exponent. */
public final class ErrorPlots {
    private ErrorPlots() {}

    public static LinePlot againstLevel(String title, Errors errors, List<String> schemes) {
        LinePlot plot = LinePlot.of(Axis.level(), Axis.log(errors.label())).title(title);
        for (String scheme : schemes) {
            plot = plot.scheme(scheme, errors.levels(scheme), errors.byLevel(scheme));
        }
        return plot.order(1).order(2);
    }

    static LinePlot againstExponent(String title, Errors errors) {
        return againstExponent(title, errors, Schemes.FAMILIES);
    }

    public static LinePlot againstExponent(String title, Errors errors, List<String> families) {
        double[] exponents =
                IntStream.rangeClosed(0, Schemes.LARGEST_Q).asDoubleStream().toArray();
        // Beyond 100 G an error says no more, and would flatten the other lines.
        LinePlot plot = LinePlot.of(
                        Axis.linear("Exponent q"), Axis.log(errors.label()).within(0, 100))
                .title(title);
        for (String family : families) {
            plot = plot.scheme(family, exponents, errors.byExponent(family));
        }
        return plot;
    }
}
