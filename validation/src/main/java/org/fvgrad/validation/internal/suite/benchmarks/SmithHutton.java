package org.fvgrad.validation.internal.suite.benchmarks;

import java.util.stream.IntStream;
import org.fvgrad.problems.CaseFile;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;

/** What arrives at the outlet of Smith and Hutton's problem. */
final class SmithHutton {
    static final String PURE_CONVECTION = "smith-hutton-convection";

    private SmithHutton() {}

    /** The x of the probes: 0.1 to 0.9. */
    static double[] places() {
        return IntStream.rangeClosed(1, 9).mapToDouble(i -> i / 10.0).toArray();
    }

    /** The reference values there, for a diffusivity of 0.01. */
    static double[] published() {
        return new double[] {1.940, 1.836, 1.627, 1.288, 0.869, 0.480, 0.209, 0.070, 0.017};
    }

    /** Without diffusion, the inlet's profile arrives unchanged. */
    static double convected(double x) {
        return 1 + Math.tanh(10 * (1 - 2 * x));
    }

    static Problem withoutDiffusion() {
        String text = Problems.named("smith-hutton").definition();
        return CaseFile.parse(
                PURE_CONVECTION,
                text.replaceFirst("(?m)^diffusivity = .*", "diffusivity = 0")
                        .replaceFirst("(?m)^(title = .*)\"", "$1, without diffusion\""));
    }
}
