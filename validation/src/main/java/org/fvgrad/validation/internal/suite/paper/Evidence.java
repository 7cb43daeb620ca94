package org.fvgrad.validation.internal.suite.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.report.Span;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.Verdict;

/** Gathers the measurements behind one claim, which holds if each lies in its band. */
public final class Evidence {
    private final List<String> parts = new ArrayList<>();
    private boolean holds = true;

    private Evidence() {}

    public static Check check(String id, String statement, String expected, Consumer<Evidence> measurement) {
        return Check.of(id, statement, expected, () -> {
            Evidence evidence = new Evidence();
            measurement.accept(evidence);
            return Check.measured(String.join("; ", evidence.parts), evidence.holds);
        });
    }

    /** For a claim that misses: it reads "differs" only while the evidence for the cause holds, which follows the text. */
    public static Check explained(Check check, String cause, Consumer<Evidence> evidence) {
        Check shown = check("", "", "", evidence);
        return shown.verdict() == Verdict.PASS ? check.orDiffers(cause + " " + shown.measured() + ".") : check;
    }

    public Evidence orders(String label, Band band, double... values) {
        return add(label, band, values, Digits::order);
    }

    public Evidence errors(String label, Band band, double... values) {
        return add(label, band, values, Digits::error);
    }

    /** Ratios near 1 keep two decimals, as a few per cent decide some claims. */
    public Evidence ratios(String label, Band band, double... values) {
        return add(
                label, band, values, value -> value >= 0.1 && value < 10 ? Digits.order(value) : Digits.ratio(value));
    }

    public Evidence fact(String text, boolean isTrue) {
        parts.add(text);
        holds &= isTrue;
        return this;
    }

    private Evidence add(String label, Band band, double[] values, DoubleFunction<String> digits) {
        String text = Span.of(DoubleStream.of(values)).text(digits);
        return fact(
                (label + " " + text).strip(),
                values.length > 0 && DoubleStream.of(values).allMatch(band::holds));
    }
}
