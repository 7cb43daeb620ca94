package org.fvgrad.validation.internal.suite.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.gradients.internal.precision.ExtendedGradient;
import org.fvgrad.gradients.internal.precision.SvdFit;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.ExtendedArray;
import org.fvgrad.grids.internal.ExtendedMesh;
import org.fvgrad.problems.FieldSample;
import org.fvgrad.problems.Fields;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.validation.internal.plan.Experiment;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.paper.Errors;
import org.fvgrad.validation.internal.suite.paper.Schemes;
import org.fvgrad.validation.internal.suite.paper.ThinClaims;

/** The measurements on harc, with the radial field, that are not cases of a study. Errors are divided by G. */
final class RoundOffExperiments {
    /** The scheme whose instability is traced. */
    static final String TRACED = "LS(5)";

    /** The exponents of LSA that are solved by SVD. */
    static final int[] SVD_EXPONENTS = {1, 2, 3, 4};

    private static final int SVD_FINEST = 7;
    private static final int COMPONENTS_LEVEL = 7;
    private static final double G = Errors.scaleOf(Fields.RADIAL);

    private final SuiteContext context;

    RoundOffExperiments(SuiteContext context) {
        this.context = context;
    }

    /** What the SVD finds on one level for one exponent. */
    record SvdOutcome(double conditionNumber, double error, double errorOfNormalEquations) {}

    /** The mean errors of the two components of a gradient. */
    record Components(double radial, double azimuthal) {}

    List<Experiment> all() {
        List<Experiment> all = new ArrayList<>();
        mixedLevels().forEach(level -> all.add(experiment(mixedName(level), level, () -> mixedPrecision(level))));
        for (int level : svdLevels().toArray()) {
            for (int q : SVD_EXPONENTS) {
                all.add(experiment(svdName(level, q), level, () -> solveBySvd(level, q)));
            }
        }
        for (CentreRule rule : List.of(CentreRule.AVERAGE, CentreRule.GAUSS)) {
            all.add(experiment(componentsName(rule), context.level(COMPONENTS_LEVEL), () -> splitError(rule)));
        }
        return all;
    }

    private static Experiment experiment(String name, int level, Supplier<double[]> work) {
        return new Experiment(name, GridFamily.HARC.cells(level), work);
    }

    IntStream mixedLevels() {
        return IntStream.rangeClosed(0, context.level(ThinClaims.FINEST));
    }

    IntStream svdLevels() {
        return IntStream.rangeClosed(Math.min(3, context.level(SVD_FINEST)), context.level(SVD_FINEST));
    }

    /** The error of {@link #TRACED} in extended precision, with the centres alone left in double. */
    double mixedError(int level) {
        return context.valuesOf(mixedName(level))[0];
    }

    SvdOutcome svd(int level, int q) {
        double[] values = context.valuesOf(svdName(level, q));
        return new SvdOutcome(values[0], values[1], values[2]);
    }

    /** Those of LS(4). */
    Components components(CentreRule rule) {
        double[] values = context.valuesOf(componentsName(rule));
        return new Components(values[0], values[1]);
    }

    private static String mixedName(int level) {
        return "harc level " + level + ", " + TRACED + " in extended precision with centres in double";
    }

    private static String svdName(int level, int q) {
        return "harc level " + level + ", LSA(" + q + ") by SVD";
    }

    private static String componentsName(CentreRule rule) {
        return "harc, components of the error of LS(4) with " + rule + " centres";
    }

    private double[] mixedPrecision(int level) {
        Mesh mesh = GridFamily.HARC.level(level);
        ExtendedMesh geometry = ExtendedMesh.of(mesh, GridFamily.HARC, level, GridOptions.DEFAULT)
                .withCentresInDouble();
        VectorField exact = Fields.RADIAL.on(mesh).gradient();
        ExtendedArray values = geometry.sample(Formula.of(Fields.RADIAL)::at);
        try {
            VectorField found =
                    new ExtendedGradient(context.scheme(GradientScheme.parse(TRACED))).apply(geometry, values, exact);
            return new double[] {mean(mesh, cell -> distance(found.x(cell), found.y(cell), exact, cell))};
        } catch (InputException noExtendedForm) {
            // No band holds NaN, so the claim fails.
            return new double[] {Double.NaN};
        }
    }

    private double[] solveBySvd(int level, int q) {
        Mesh mesh = GridFamily.HARC.level(level);
        FieldSample field = Fields.RADIAL.on(mesh);
        VectorField exact = field.gradient();
        VectorField normal = context.gradient(Schemes.name("LSA", q), mesh, field);
        double conditionNumbers = 0;
        double errors = 0;
        for (int cell = 0; cell < mesh.cells(); cell++) {
            SvdFit fit = SvdFit.areaWeighted(mesh, cell, q, field.values());
            conditionNumbers += fit.conditionNumber();
            errors += distance(fit.x(), fit.y(), exact, cell);
        }
        return new double[] {
            conditionNumbers / mesh.cells(),
            errors / mesh.cells(),
            mean(mesh, cell -> distance(normal.x(cell), normal.y(cell), exact, cell))
        };
    }

    private double[] splitError(CentreRule rule) {
        Mesh mesh = GridFamily.HARC.level(context.level(COMPONENTS_LEVEL)).withCentres(rule);
        FieldSample field = Fields.RADIAL.on(mesh);
        VectorField exact = field.gradient();
        VectorField found = context.gradient("LS(4)", mesh, field);
        double radial = 0;
        double azimuthal = 0;
        for (int cell = 0; cell < mesh.cells(); cell++) {
            double dx = found.x(cell) - exact.x(cell);
            double dy = found.y(cell) - exact.y(cell);
            double r = Math.hypot(mesh.x(cell), mesh.y(cell));
            radial += Math.abs(dx * mesh.x(cell) + dy * mesh.y(cell)) / r;
            azimuthal += Math.abs(dx * mesh.y(cell) - dy * mesh.x(cell)) / r;
        }
        return new double[] {radial / mesh.cells() / G, azimuthal / mesh.cells() / G};
    }

    private static double distance(double x, double y, VectorField exact, int cell) {
        return Math.hypot(x - exact.x(cell), y - exact.y(cell)) / G;
    }

    private static double mean(Mesh mesh, IntToDoubleFunction ofCell) {
        return IntStream.range(0, mesh.cells()).mapToDouble(ofCell).sum() / mesh.cells();
    }
}
