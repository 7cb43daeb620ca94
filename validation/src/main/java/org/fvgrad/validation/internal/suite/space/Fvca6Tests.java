package org.fvgrad.validation.internal.suite.space;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.Problems;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.plan.Experiment;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.report.Readout;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.suite.BenchmarkFiles;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.paper.Band;
import org.fvgrad.validation.internal.suite.paper.Evidence;

/** Three tests of the FVCA6 benchmark (Eymard et al., 2011), on our families and on its own meshes. */
record Fvca6Tests(Results results, SuiteContext context) {
    private static final BenchmarkFiles FILES = new BenchmarkFiles("fvca6_", ".msh");
    private static final List<GradientScheme> SCHEMES = GradientScheme.parseList("AUTO,LSX(2),LS(2),exact");
    private static final List<GradientScheme> COMPUTED = SCHEMES.subList(0, 3);

    /** A test on the two finest levels of one of our families. */
    private record OnFamily(String problem, String grid, int finest) {}

    /** A test on a series of the benchmark's meshes, coarsest first. */
    private record OnFiles(String problem, String shape, List<String> meshes) {}

    /** A test on one mesh, with the experiment that finds the l2 norm of the exact solution there. */
    private record Solved(String problem, String grid, int level, Experiment norm) {}

    private static final List<OnFamily> FAMILIES = List.of(
            new OnFamily("fvca6-1", "perturbed-3d", 3),
            new OnFamily("fvca6-1", "perturbed-3d-tet", 2),
            new OnFamily("fvca6-3", "perturbed-3d", 3),
            new OnFamily("fvca6-5", "patched-3d", 3));

    private static final List<OnFiles> SERIES = List.of(
            new OnFiles("fvca6-1", "tetrahedra", List.of("tet.00", "tet.1")),
            new OnFiles("fvca6-1", "kershaw", List.of("kershaw08", "kershaw16")),
            new OnFiles("fvca6-1", "checkerboard", List.of("checkerboard_2x2x2_new")),
            new OnFiles("fvca6-3", "random", List.of("RandMesh4")),
            new OnFiles("fvca6-5", "refined", List.of("locrafgrid_1_new")));

    static List<Study> studies(SuiteContext context) {
        List<Study> studies = new ArrayList<>();
        for (OnFamily test : FAMILIES) {
            Study study = study(test.problem).schemes(COMPUTED).grids(GridFamily.named(test.grid));
            studies.add(context.levels(study, test.finest - 1, test.finest));
        }
        for (OnFiles test : SERIES) {
            List<Path> files = FILES.find(context, test.meshes);
            if (!files.isEmpty()) {
                studies.add(study(test.problem).schemes(SCHEMES).meshes(files));
            }
        }
        return studies;
    }

    static List<Experiment> experiments(SuiteContext context) {
        return solved(context).stream().map(Solved::norm).toList();
    }

    private static Study study(String problem) {
        return Study.create().problems(Problems.named(problem));
    }

    private static List<Solved> solved(SuiteContext context) {
        List<Solved> solved = new ArrayList<>();
        for (OnFamily test : FAMILIES) {
            int level = context.level(test.finest);
            GridFamily family = GridFamily.named(test.grid);
            solved.add(solved(test.problem, test.grid, level, family.cells(level), () -> family.level(level)));
        }
        SERIES.forEach(test -> solved.addAll(solved(test, context)));
        return solved;
    }

    private static List<Solved> solved(OnFiles test, SuiteContext context) {
        List<Solved> solved = new ArrayList<>();
        for (Path file : FILES.find(context, test.meshes)) {
            String name = String.valueOf(file.getFileName());
            solved.add(solved(test.problem, name, solved.size() + 1, 0, () -> MeshFiles.read(file)));
        }
        return solved;
    }

    private static Solved solved(String problem, String grid, int level, long cells, Supplier<Mesh> mesh) {
        String name = "l2 norm of " + problem + ": " + grid + ", level " + level;
        Field exact = Problems.named(problem).exact().orElseThrow();
        return new Solved(problem, grid, level, new Experiment(name, cells, () ->
                new double[] {l2(exact, mesh.get())}));
    }

    /** The benchmark divides by the norm of the values at the centres, not by an integral. */
    private static double l2(Field field, Mesh mesh) {
        double[] values = field.on(mesh).values();
        double squares = IntStream.range(0, mesh.cells())
                .mapToDouble(cell -> mesh.volume(cell) * values[cell] * values[cell])
                .sum();
        return Math.sqrt(squares / mesh.volume());
    }

    List<Check> checks() {
        List<Check> checks = new ArrayList<>();
        for (OnFamily test : FAMILIES) {
            checks.add(Evidence.check(
                    test.problem + "-" + test.grid,
                    "With AUTO, the l2 error of the solution of the anisotropic diffusion benchmark " + test.problem
                            + " on " + test.grid + " is of second order",
                    "order " + OrdinaryConclusions.SECOND,
                    e -> e.orders(
                            "order",
                            OrdinaryConclusions.SECOND,
                            rows(test.problem, test.grid, SolveSeries.AUTO).order())));
        }
        SERIES.forEach(test -> checks.add(FILES.needing(onFiles(test), context, test.meshes)));
        return checks;
    }

    /** No published error is at hand, and the meshes are very coarse, so this asks little. */
    private Check onFiles(OnFiles test) {
        boolean series = test.meshes.size() > 1;
        return Evidence.check(
                test.problem + "-" + test.shape,
                "AUTO, LSX(2) and LS(2) solve the anisotropic diffusion benchmark " + test.problem + " on its own mesh"
                        + (series ? "es " : " ")
                        + String.join(" and ", test.meshes)
                        + (series ? ", and the error falls from one to the next" : ""),
                "relative l2 errors below 1" + (series ? "; order above 0" : ""),
                e -> {
                    for (Solved one : solved(test, context)) {
                        e.errors(
                                one.grid + ":",
                                Band.atMost(1),
                                COMPUTED.stream()
                                        .mapToDouble(scheme -> rows(one, scheme).error() / norm(one))
                                        .toArray());
                        if (one.level > 1) {
                            e.orders(
                                    "order",
                                    Band.atLeast(Double.MIN_VALUE),
                                    COMPUTED.stream()
                                            .mapToDouble(
                                                    scheme -> rows(one, scheme).order())
                                            .toArray());
                        }
                    }
                });
    }

    Section section() {
        List<String> headers = new ArrayList<>(List.of("test", "grid", "cells"));
        SCHEMES.forEach(scheme -> headers.add(scheme.name()));
        List<List<String>> lines = new ArrayList<>();
        for (Solved one : solved(context)) {
            int cells = rows(one, SolveSeries.AUTO).row().cells().orElse(0);
            List<String> line = new ArrayList<>(List.of(one.problem, one.grid, Integer.toString(cells)));
            SCHEMES.forEach(scheme -> line.add(cell(one, scheme)));
            lines.add(line);
        }
        return Section.titled("The FVCA6 tests")
                .paragraph("Tests 1, 3 and 5 of Eymard et al. (2011): mild anisotropy, an anisotropy of 1000, and jumps"
                        + " in the tensor. The benchmark's own meshes are solved if `--mesh-dir` has them, and then with"
                        + " the exact gradient too, which shows how much of the error is the gradient's.")
                .table(new DataTable("Relative l2 errors of the solution, with orders in brackets.", headers, lines));
    }

    private String cell(Solved one, GradientScheme scheme) {
        Results rows = rows(one, scheme);
        double error = Readout.error(rows);
        String order = Readout.orderText(rows);
        return Double.isNaN(error)
                ? Readout.errorText(rows)
                : Digits.error(error / norm(one)) + (order.isEmpty() ? "" : " (" + order + ")");
    }

    private double norm(Solved one) {
        return context.valuesOf(one.norm.name())[0];
    }

    private Results rows(Solved one, GradientScheme scheme) {
        return rows(one.problem, one.grid, scheme).level(one.level);
    }

    private Results rows(String problem, String grid, GradientScheme scheme) {
        return results.caseName(problem)
                .grid(grid)
                .scheme(scheme)
                .quantity(Quantity.SOLUTION)
                .norm(Norm.L2);
    }
}
