package org.fvgrad.validation.internal.suite.auto;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.problems.Problem;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.StandardProblems;
import org.fvgrad.validation.internal.suite.SuiteContext;

/** AUTO inside the solver, against LSX(2): diffusion and convection on every family, and on the public meshes. */
final class Solves {
    static final String RIVAL = "LSX(2)";

    private static final int COARSEST = 2;
    private static final String SCHEMES = AutoSuite.AUTO + "," + RIVAL;

    /** What FVCA5 calls Kershaw's meshes. */
    private static final String KERSHAW = "mesh4_1_";

    private static final double WORST = 2;
    private static final double MEAN = 0.6;

    private static final Check.Shortfall UNRESOLVED = new Check.Shortfall(
            6.5,
            "On level 3 a thin cell bends by several of its thicknesses. The largest errors are at the outflow, and the solve warns of them.");

    private final List<Row> auto;
    private final List<Ratio> ratios;

    private final SuiteContext context;

    Solves(Results results, SuiteContext context) {
        this.context = context;
        Results solutions = results.quantity(Quantity.SOLUTION)
                .subset(Subset.ALL)
                .norm(Norm.MEAN)
                .where(row -> row.status() != Status.SKIPPED)
                .where(row -> GridFamily.find(row.grid())
                        .map(GridFamily.all()::contains)
                        .orElse(true));
        auto = solutions.scheme(AutoSuite.AUTO).rows();
        ratios = Ratio.toBest(solutions
                .where(row -> AutoSuite.isAuto(row) || row.scheme().equals(RIVAL))
                .rows());
    }

    static List<Problem> problems(GridFamily grid) {
        return List.of(StandardProblems.diffusion(grid), StandardProblems.convection(grid));
    }

    static List<Study> studies(SuiteContext context) {
        List<Study> studies = new ArrayList<>();
        for (GridFamily grid : GridFamily.all()) {
            Study study = Study.create().grids(grid).schemes(SCHEMES).problems(problems(grid));
            studies.add(study.levels(context.level(COARSEST), context.level(AutoSuite.FINEST)));
        }
        PublicMeshes.of(context)
                .read()
                .forEach((file, dimension) -> studies.add(Study.create()
                        .meshes(List.of(file))
                        .schemes(SCHEMES)
                        .problems(problems(dimension == 3 ? GridFamily.CARTESIAN_3D : GridFamily.CARTESIAN))));
        return studies;
    }

    List<Check> checks() {
        List<Ratio> families = ratios.stream()
                .filter(ratio -> AutoSuite.isFamily(ratio.auto()))
                .toList();
        List<Ratio> kershaw = ratios.stream()
                .filter(ratio -> ratio.auto().grid().contains(KERSHAW))
                .toList();
        List<Row> files = auto.stream().filter(row -> !AutoSuite.isFamily(row)).toList();
        String subject = "AUTO's mean solution error over that of " + RIVAL + " on ";
        boolean gmsh = auto.stream().anyMatch(row -> row.grid().equals(GridFamily.GMSH.name()));
        String sampled = "every 2D family" + (gmsh ? "" : " but gmsh") + " (levels " + context.level(COARSEST) + " to "
                + context.level(AutoSuite.FINEST) + ", default seed and aspect ratio)";

        return List.of(
                converges(
                        "converges",
                        sampled,
                        auto.stream().filter(AutoSuite::isFamily).toList()),
                PublicMeshes.of(context).check(),
                needing(
                        files,
                        "meshes",
                        converges("converges-public", "every mesh that is read from --mesh-dir", files)),
                Ratio.meanAtMost("solution-mean", subject + sampled + ": geometric mean", families, MEAN),
                Ratio.worstAtMost("solution-worst", subject + sampled + ": worst", families, WORST)
                        .orShort(() -> Ratio.worst(families).value(), UNRESOLVED),
                needing(
                        files,
                        "meshes",
                        Ratio.worstAtMost(
                                "solution-public",
                                subject + "the meshes of --mesh-dir: worst",
                                ratios.stream()
                                        .filter(ratio -> !AutoSuite.isFamily(ratio.auto()))
                                        .toList(),
                                WORST)),
                needing(
                        kershaw,
                        KERSHAW + "*.typ2",
                        Ratio.worstAtMost("solution-kershaw", subject + "Kershaw's meshes: worst", kershaw, WORST)));
    }

    static Check converges(String id, String where, List<Row> rows) {
        return Check.of(id, "Every solve with AUTO converges on " + where, "all", () -> {
            List<Row> failed =
                    rows.stream().filter(row -> row.error().isEmpty()).toList();
            String first = failed.isEmpty() ? "" : "; not " + Ratio.describe(failed.get(0));
            return Check.measured((rows.size() - failed.size()) + " of " + rows.size() + first, failed.isEmpty());
        });
    }

    private static Check needing(List<?> cases, String files, Check check) {
        String cause = "It needs --mesh-dir with a folder that holds " + files + ".";
        return cases.isEmpty() ? Check.skipped(check.id(), check.statement(), check.expected(), cause) : check;
    }

    /** A line for each family, or for each file, and problem. */
    DataTable table(boolean ofFamilies) {
        Map<List<String>, List<Ratio>> groups = ratios.stream()
                .filter(ratio -> AutoSuite.isFamily(ratio.auto()) == ofFamilies)
                .collect(Collectors.groupingBy(
                        ratio -> List.of(ratio.auto().grid(), ratio.auto().caseName()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<List<String>> lines = new ArrayList<>();
        groups.forEach((key, group) -> {
            Ratio finest = group.get(group.size() - 1);
            lines.add(List.of(
                    key.get(0),
                    key.get(1),
                    Digits.ratio(Ratio.geometricMean(group)),
                    Digits.ratio(group.stream().mapToDouble(Ratio::value).max().orElseThrow()),
                    iterations(finest.auto()),
                    iterations(finest.rival())));
        });
        return new DataTable(
                "Mean solution error of AUTO over that of " + RIVAL + ", and the iterations on the finest grid",
                List.of("grid", "problem", "geometric mean", "worst", "AUTO", RIVAL),
                lines);
    }

    private static String iterations(Row row) {
        return row.error().isPresent()
                ? Integer.toString(row.iterations().orElse(0))
                : row.status().toString();
    }
}
