package org.fvgrad.validation.internal.suite.auto;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;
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
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.slf4j.LoggerFactory;

/** AUTO inside the solver, against LSX(2): diffusion and convection on every family, and on the public meshes. */
final class Solves {
    static final String RIVAL = "LSX(2)";

    private static final int COARSEST = 2;
    private static final String SCHEMES = AutoSuite.AUTO + "," + RIVAL;
    private static final List<Problem> ORDINARY = List.of(Problems.TANH, Problems.CONVECTED_TANH);
    private static final List<Problem> THIN = List.of(Problems.RADIAL, Problems.BOUNDARY_LAYER);

    /** What FVCA5 calls Kershaw's meshes. */
    private static final String KERSHAW = "mesh4_1_";

    private static final double WORST = 2;
    private static final double MEAN = 0.6;

    private final List<Row> auto;
    private final List<Ratio> ratios = new ArrayList<>();

    Solves(Results results) {
        Results solutions = results.quantity(Quantity.SOLUTION)
                .subset(Subset.ALL)
                .norm(Norm.MEAN)
                .where(row -> row.status() != Status.SKIPPED);
        auto = solutions.scheme(AutoSuite.AUTO).rows();
        for (Row row : auto) {
            solutions.scheme(RIVAL).grid(row.grid()).level(row.level()).caseName(row.caseName()).rows().stream()
                    .filter(rival -> rival.error().isPresent())
                    .forEach(rival -> ratios.add(new Ratio(row, rival)));
        }
    }

    static List<Problem> problems(GridFamily grid) {
        return grid.isThin() ? THIN : ORDINARY;
    }

    static List<Study> studies(SuiteContext context) {
        List<Study> studies = new ArrayList<>();
        for (GridFamily grid : GridFamily.all()) {
            Study study = Study.create().grids(grid).schemes(SCHEMES).problems(problems(grid));
            studies.add(study.levels(context.level(COARSEST), context.level(AutoSuite.FINEST)));
        }
        for (Path file : context.meshDir().map(Solves::meshesIn).orElse(List.of())) {
            studies.add(Study.create().meshes(List.of(file)).schemes(SCHEMES).problems(ORDINARY));
        }
        return studies;
    }

    private static List<Path> meshesIn(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().filter(Solves::isMesh).toList();
        } catch (IOException e) {
            throw new InputException("The folder " + folder + " cannot be listed. Check --mesh-dir.", e);
        }
    }

    private static boolean isMesh(Path file) {
        try {
            return MeshFiles.read(file).cells() > 0;
        } catch (InputException e) {
            LoggerFactory.getLogger(Solves.class).debug("Left out: {}", e.getMessage());
            return false;
        }
    }

    List<Check> checks() {
        List<Ratio> families = ratios.stream()
                .filter(ratio -> AutoSuite.isFamily(ratio.auto()))
                .toList();
        List<Ratio> kershaw = ratios.stream()
                .filter(ratio -> ratio.auto().grid().contains(KERSHAW))
                .toList();
        List<Row> files = auto.stream().filter(row -> !AutoSuite.isFamily(row)).toList();
        String subject = "Solution error over that of " + RIVAL + " on ";
        return List.of(
                converges(
                        "converges",
                        "every family",
                        auto.stream().filter(AutoSuite::isFamily).toList()),
                needing(files, "meshes", converges("converges-public", "every mesh of --mesh-dir", files)),
                Ratio.meanAtMost("solution-mean", subject + "the families: geometric mean", families, MEAN),
                Ratio.worstAtMost("solution-worst", subject + "the families: worst", families, WORST),
                needing(
                        kershaw,
                        KERSHAW + "*.typ2",
                        Ratio.worstAtMost("solution-kershaw", subject + "Kershaw's meshes: worst", kershaw, WORST)));
    }

    private static Check converges(String id, String where, List<Row> rows) {
        return Check.of(id, "Diffusion and convection converge on " + where, "all", () -> {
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
