package org.fvgrad.validation.internal.suite.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.problems.Problems;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.suite.BenchmarkFiles;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.SuiteContext;

/** FVCA5's test 1.1 on the benchmark's own meshes, where the user has them, against an independent implementation. */
final class FvcaMeshes {
    private static final BenchmarkFiles FILES = new BenchmarkFiles("fvca5_", ".typ2");
    private static final String PROBLEM = "fvca5-1.1";
    private static final String SCHEME = "TG(1)";

    /** The l2 norm of the exact solution, 16 x(1 - x) y(1 - y). */
    private static final double EXACT_NORM = 16.0 / 30;

    private static final double ERROR_TOLERANCE = 0.05;
    private static final double ORDER_TOLERANCE = 0.1;

    /** A family of meshes, with the relative error on its fourth and the order between its third and fourth. */
    private record Family(String name, String shape, double error, double order) {}

    private static final List<Family> FAMILIES = List.of(
            new Family("mesh1", "triangles", 2.1e-4, 2),
            new Family("mesh3", "hanging nodes", 8.5e-4, 2),
            new Family("mesh4_1", "Kershaw", 1.8e-2, 1.3));

    private FvcaMeshes() {}

    static List<Study> studies(SuiteContext context) {
        List<Study> studies = new ArrayList<>();
        for (Family family : FAMILIES) {
            List<Path> files = FILES.find(context, List.of(family.name + "_3", family.name + "_4"));
            if (!files.isEmpty()) {
                studies.add(Study.create().meshes(files).schemes(SCHEME).problems(Problems.named(PROBLEM)));
            }
        }
        return studies;
    }

    static boolean isOneOf(Row row) {
        return row.grid().contains(".typ2");
    }

    static List<Check> checks(Results results, SuiteContext context) {
        List<Check> checks = new ArrayList<>();
        for (Family family : FAMILIES) {
            String finest = family.name + "_4";
            Results rows = BenchmarksSuite.l2(results.where(row -> row.grid().contains(finest + ".typ2")));
            String subject = "For the anisotropic diffusion benchmark " + PROBLEM + " with " + SCHEME + " on its mesh "
                    + finest + " (" + family.shape + "), ";
            Check error = Check.of(
                    PROBLEM + "-" + finest,
                    subject + "the relative l2 error is that of an independent program",
                    Digits.error(family.error) + " +/- " + Numbers.brief(100 * ERROR_TOLERANCE) + "%",
                    () -> {
                        double found = rows.error() / EXACT_NORM;
                        return Check.measured(
                                Digits.error(found), Math.abs(found / family.error - 1) <= ERROR_TOLERANCE);
                    });
            Check order = Check.of(
                    PROBLEM + "-" + finest + "-order",
                    subject + "the l2 order is that of an independent program",
                    Numbers.brief(family.order) + " +/- " + ORDER_TOLERANCE,
                    () -> Check.measured(
                            Digits.order(rows.order()), Math.abs(rows.order() - family.order) <= ORDER_TOLERANCE));
            checks.add(FILES.needing(error, context, List.of(finest)));
            checks.add(FILES.needing(order, context, List.of(finest, family.name + "_3")));
        }
        return checks;
    }
}
