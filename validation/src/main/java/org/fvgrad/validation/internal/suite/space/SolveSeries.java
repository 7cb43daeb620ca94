package org.fvgrad.validation.internal.suite.space;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.report.Span;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.fvm.Testbed;

/** A problem on one family, and the schemes that solve it. */
record SolveSeries(Testbed testbed, int finest, List<GradientScheme> schemes) {
    private static final int FINEST = 3;
    static final GradientScheme AUTO = GradientScheme.parse("AUTO");

    /** A solve on tetrahedra costs as much as ten on hexahedra. */
    private static final List<GradientScheme> FEW = GradientScheme.parseList("GG,LS(2),TG(2),LSX(2),AUTO");

    static final SolveSeries CURVED = diffusion(Sweep.CURVED, Testbed.SCHEMES);
    static final SolveSeries PERTURBED = diffusion(Sweep.PERTURBED, Testbed.SCHEMES);
    static final SolveSeries CONVECTED = new SolveSeries(Testbed.convection(GridFamily.PERTURBED_3D), FINEST, FEW);
    static final SolveSeries TETRAHEDRA = diffusion(Sweep.TETRAHEDRA, FEW);
    static final SolveSeries GMSH = diffusion(Sweep.GMSH, FEW);
    static final SolveSeries THIN = diffusion(Sweep.THIN, Testbed.SCHEMES);
    static final SolveSeries OBLIQUE =
            diffusion(Sweep.OBLIQUE, GradientScheme.parseList("GG,LS(2),LS(3),TG(1),TG(2),LSX(2),AUTO"));

    /** These systems are hard, and only a coarse one is cheap. */
    static final SolveSeries THIN_TETRAHEDRA = new SolveSeries(
            Testbed.diffusion(Sweep.THIN_TETRAHEDRA.family()), 2, GradientScheme.parseList("LSX(2),AUTO"));

    static final List<SolveSeries> ALL =
            List.of(CURVED, PERTURBED, CONVECTED, TETRAHEDRA, GMSH, THIN, OBLIQUE, THIN_TETRAHEDRA);

    private static SolveSeries diffusion(Sweep sweep, List<GradientScheme> schemes) {
        return new SolveSeries(Testbed.diffusion(sweep.family()), FINEST, schemes);
    }

    Study study(SuiteContext context) {
        return context.levels(testbed.study(schemes), coarsest(), finest);
    }

    int coarsest() {
        return Sweep.coarsest(testbed.grid());
    }

    List<GradientScheme> consistent() {
        return schemes.stream()
                .filter(scheme -> !scheme.equals(GradientScheme.GREEN_GAUSS))
                .toList();
    }

    /** The consistent schemes of the paper. */
    List<GradientScheme> papers() {
        return consistent().stream().filter(scheme -> !scheme.equals(AUTO)).toList();
    }

    /** The rows up to the finest level that is solved, though the gradient alone may go further. */
    Results rows(Results results, GradientScheme scheme, Quantity quantity) {
        return testbed.rows(results, scheme, quantity).levels(0, finest);
    }

    double[] of(Results results, List<GradientScheme> among, Quantity quantity, ToDoubleFunction<Results> number) {
        return among.stream()
                .map(scheme -> rows(results, scheme, quantity))
                .mapToDouble(number)
                .toArray();
    }

    /** The error of AUTO's solution over the least of the paper's schemes. */
    double autoOverBest(Results results) {
        return testbed.solution(results, AUTO).error()
                / Span.of(DoubleStream.of(of(results, papers(), Quantity.SOLUTION, Results::error)))
                        .least();
    }

    @Override
    public String toString() {
        return testbed.toString();
    }
}
