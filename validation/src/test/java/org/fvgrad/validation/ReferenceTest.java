package org.fvgrad.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.Outflow;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.problems.Fields;
import org.fvgrad.problems.Problems;
import org.fvgrad.validation.internal.plan.Case;
import org.fvgrad.validation.internal.plan.Plan;
import org.fvgrad.validation.internal.rows.Orders;
import org.fvgrad.validation.internal.run.Runner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Errors against those of an independent implementation of the same grids, schemes and discretisation. */
class ReferenceTest {
    private static final Path SELECTION = Path.of("src/test/resources/reference");
    private static final Path WHOLE = Path.of("../../shared/reference");

    @ParameterizedTest
    @ValueSource(
            strings = {"gradient-errors.csv", "solution-errors.csv", "gradient-errors-3d.csv", "solution-errors-3d.csv"
            })
    void selectedReferenceErrorsAreMatched(String file) throws IOException {
        assertThat(mismatches(read(SELECTION.resolve(file)))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"gradient-errors.csv", "solution-errors.csv", "gradient-errors-3d.csv", "solution-errors-3d.csv"
            })
    void theTablesAreMatched(String file) throws IOException {
        assumeTrue(Files.isDirectory(WHOLE), "the full reference tables are not beside this checkout");
        List<Map<String, String>> lines = read(WHOLE.resolve(file));
        boolean whole = !file.contains("3d") || Exhaustive.IS_ASKED;
        assertThat(mismatches(
                        whole
                                ? lines
                                : lines.stream().filter(ReferenceTest::isQuick).toList()))
                .isEmpty();
    }

    private static boolean isQuick(Map<String, String> line) {
        return line.get("grid").endsWith(".msh") || Integer.parseInt(line.get("cells")) < 200;
    }

    private static List<String> mismatches(List<Map<String, String>> lines) {
        assertThat(lines).hasSizeGreaterThan(30);
        List<Case> cases = lines.stream().map(ReferenceTest::caseOf).toList();
        List<Row> rows = Orders.results(Runner.runAll(new Plan(cases)))
                .where(row -> row.quantity() == Quantity.GRADIENT || row.quantity() == Quantity.SOLUTION)
                .subset(Subset.ALL)
                .rows();
        int norms = Norm.values().length;
        assertThat(rows).hasSize(norms * lines.size());
        List<String> mismatches = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Map<String, String> line = lines.get(i / norms);
            double expected =
                    Double.parseDouble(line.get(row.norm().orElseThrow().toString()));
            // Round-off is amplified in thin cells, and differs between implementations.
            double relative =
                    GridFamily.find(row.grid()).filter(GridFamily::isThin).isPresent() ? 1e-3 : 1e-6;
            if (!(Math.abs(row.error().orElse(Double.NaN) - expected) <= Math.max(relative * expected, 1e-12))
                    || row.cells().orElseThrow() != Integer.parseInt(line.get("cells"))) {
                mismatches.add("expected " + expected + " in " + row + "\n");
            }
        }
        return mismatches;
    }

    private static Case caseOf(Map<String, String> line) {
        int level = Integer.parseInt(line.get("level"));
        String grid = line.get("grid");
        Study study = (grid.endsWith(".msh")
                        ? Study.create().meshes(List.of(WHOLE.resolve(grid)))
                        : Study.create().grids(GridFamily.named(grid)))
                .levels(level, level)
                .schemes(line.get("scheme"));
        List<Case> cases = Plan.casesOf(
                line.containsKey("field")
                        ? study.fields(Fields.named(line.get("field")))
                        : study.problems(Problems.named(line.get("problem")))
                                .diffusion(Names.parse("flux", line.get("diffusion"), DiffusionScheme.class))
                                .wallClosures(Names.parse("closure", line.get("wall_closure"), WallClosure.class))
                                .outflows(Outflow.STRONG)
                                .tolerance(0));
        return cases.get(cases.size() - 1);
    }

    private static List<Map<String, String>> read(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        String[] headers = lines.get(0).split(",");
        List<Map<String, String>> records = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            Map<String, String> record = new HashMap<>();
            String[] fields = line.split(",");
            for (int i = 0; i < headers.length; i++) {
                record.put(headers[i], fields[i]);
            }
            records.add(record);
        }
        return records;
    }
}
