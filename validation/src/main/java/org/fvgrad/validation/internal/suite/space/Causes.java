package org.fvgrad.validation.internal.suite.space;

import static org.fvgrad.validation.internal.suite.paper.Band.BETTER;
import static org.fvgrad.validation.internal.suite.paper.Band.atLeast;
import static org.fvgrad.validation.internal.suite.paper.Band.atMost;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshQuality;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.FieldSample;
import org.fvgrad.problems.Fields;
import org.fvgrad.validation.internal.plan.Experiment;
import org.fvgrad.validation.internal.report.ErrorMaps;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.paper.Band;
import org.fvgrad.validation.internal.suite.paper.Errors;
import org.fvgrad.validation.internal.suite.paper.Evidence;

/** Why a conclusion of the paper does not survive. A miss reads "differs" only while an experiment shows its cause. */
record Causes(SuiteContext context) {
    private static final Field SADDLE = Fields.parse("x*y");
    private static final Field BOWL = Fields.parse("x^2+y^2+z^2");
    private static final Field QUADRATIC = Fields.parse("x*y+x^2");

    /** Enough for what does not depend on the level. */
    private static final int SMALL = 2;

    private static final Band ROUND_OFF = atMost(1e-12);

    List<Experiment> experiments() {
        return List.of(fields(), directions(), regularity(), overshoot());
    }

    Check leaderDependsOnField(Check check) {
        return explained(
                check,
                "As in 2D, the field decides whether TG(2) or LS(3) leads, and ours is mostly saddles, like its leading term xyz.",
                fields(),
                (e, errors) -> e.ratios(
                                "For xy, TG(2) has this many times the error of LS(3):", BETTER, errors[1] / errors[0])
                        .errors("for x² + y² + z² its error is", atMost(errors[2]), errors[3])
                        .errors("that of LS(3)", atLeast(0), errors[2]));
    }

    Check unpairedDirections(Check check) {
        return explained(
                check,
                "With q = 3 the leading error depends on the neighbours' directions alone, and cancels between opposite"
                        + " ones. An orderly triangle's vertex neighbours come in such pairs; a tetrahedron's do not.",
                directions(),
                (e, errors) -> e.errors(
                                "For a quadratic field, away from the walls, LSX(3) is off on cartesian-tri-orderly by",
                                ROUND_OFF,
                                errors[0])
                        .errors("on cartesian-3d-tet by", atLeast(1e-6), errors[1]));
    }

    Check lessRegularCells(Check check) {
        return explained(
                check,
                "The compact schemes coincide among regular simplices, and regular tetrahedra cannot fill space.",
                regularity(),
                (e, angles) -> e.ratios("The mean non-orthogonality of gmsh, in degrees, is", atLeast(0), angles[0])
                        .ratios("that of gmsh-3d", atLeast(2 * angles[0]), angles[1]));
    }

    Check overshootOnSphere(Check check) {
        return explained(
                check,
                "LSDX(3) wins in 2D by cancellation: direction weights shift the radial error against its own sign."
                        + " On the sphere the shift overshoots.",
                overshoot(),
                (e, errors) -> e.errors(
                                "Over G, the mean signed radial error of LSX(3) on harc is", atLeast(0), errors[0])
                        .errors("of LSDX(3)", new Band(0, errors[0]), errors[1])
                        .errors("on harc-3d they are", atLeast(0), errors[2])
                        .errors("and", atMost(0), errors[3]));
    }

    private Check explained(Check check, String cause, Experiment experiment, BiConsumer<Evidence, double[]> shows) {
        return Evidence.explained(check, cause, e -> shows.accept(e, context.valuesOf(experiment.name())));
    }

    /** The mean errors of LS(3) and TG(2) for a saddle, then for a bowl. */
    private Experiment fields() {
        return experiment(
                "saddle and bowl",
                GridFamily.CURVED_3D,
                SMALL,
                mesh -> Stream.of(SADDLE, BOWL)
                        .flatMapToDouble(field -> Stream.of("LS(3)", "TG(2)")
                                .mapToDouble(scheme -> DoubleStream.of(errors(scheme, mesh, field))
                                        .average()
                                        .orElseThrow())));
    }

    /** The largest error of LSX(3) in cells that touch no wall: among triangles, then among tetrahedra. */
    Experiment directions() {
        return beside("paired directions", "cartesian-tri-orderly", "cartesian-3d-tet", SMALL, mesh -> {
            double[] errors = errors("LSX(3)", mesh, QUADRATIC);
            return DoubleStream.of(IntStream.range(0, mesh.cells())
                    .filter(cell -> IntStream.range(0, mesh.vertices(cell))
                            .noneMatch(i -> mesh.isBoundaryNode(mesh.vertex(cell, i))))
                    .mapToDouble(cell -> errors[cell])
                    .max()
                    .orElse(0));
        });
    }

    private Experiment regularity() {
        return beside(
                "regularity",
                "gmsh",
                "gmsh-3d",
                SMALL,
                mesh -> DoubleStream.of(MeshQuality.of(mesh)
                        .summary(MeshQuality.Measure.NON_ORTHOGONALITY)
                        .mean()));
    }

    /** The mean signed radial errors of LSX(3) and LSDX(3), over G: on the cylinder, then on the sphere. */
    private Experiment overshoot() {
        return beside("signed radial errors", "harc", "harc-3d", Sweep.THIN.finest(), mesh -> {
            Field field = mesh.dimension() == 3 ? Fields.RADIAL_3D : Fields.RADIAL;
            FieldSample sample = field.on(mesh);
            return Stream.of("LSX(3)", "LSDX(3)")
                    .map(scheme -> context.gradient(scheme, mesh, sample))
                    .mapToDouble(found ->
                            (meanRadial(found, mesh) - meanRadial(sample.gradient(), mesh)) / Errors.scaleOf(field));
        });
    }

    /** The layer lies at radius 1, so a centre is its own radial direction. */
    private static double meanRadial(VectorField vectors, Mesh mesh) {
        return IntStream.range(0, mesh.cells())
                .mapToDouble(cell -> mesh.x(cell) * vectors.x(cell)
                        + mesh.y(cell) * vectors.y(cell)
                        + mesh.z(cell) * vectors.z(cell))
                .average()
                .orElseThrow();
    }

    private double[] errors(String scheme, Mesh mesh, Field field) {
        return ErrorMaps.ofGradient(context.scheme(GradientScheme.parse(scheme)).on(mesh), field);
    }

    /** The numbers of a 2D family, then those of its 3D counterpart on the same level. */
    private Experiment beside(
            String name, String plane, String space, int level, Function<Mesh, DoubleStream> numbers) {
        return experiment(
                name,
                GridFamily.named(space),
                level,
                mesh -> DoubleStream.concat(
                        numbers.apply(GridFamily.named(plane).level(context.level(level))), numbers.apply(mesh)));
    }

    private Experiment experiment(String name, GridFamily grid, int wanted, Function<Mesh, DoubleStream> numbers) {
        int level = context.level(wanted);
        return new Experiment(
                name + ": " + grid + ", level " + level,
                grid.cells(level),
                () -> numbers.apply(grid.level(level)).toArray());
    }
}
