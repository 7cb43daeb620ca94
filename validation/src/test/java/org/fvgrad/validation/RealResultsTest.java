package org.fvgrad.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that OpenFOAM, FiPy and scikit-fem wrote, against errors that were computed independently. */
class RealResultsTest {
    private static final Path FOLDER = Path.of("../../shared/results");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    openfoam-2d-ascii  | 0.99 | [boundary-cells]           | no correction for skew
                    openfoam-3d-binary | 1.69 | [boundary-cells, gradient] | Our scheme leastSquares reproduces
                    openfoam-3d-vtk    | 1.45 | [too-coarse]               | too coarse to have an order
                    fipy-vtk           | 1.50 | [everywhere]               |
                    fipy-tsv           | 2.00 | []                         | nothing wrong
                    skfem-points       | 1.94 | []                         | nothing wrong
                    planted-defect     | 1.05 | [one-boundary]             | the side x = 0
                    """)
    void errorsAndDiagnosisInAnyOrderOfFiles(String set, String order, String troubles, @Nullable String words)
            throws IOException {
        List<CSVRecord> levels = index(set);
        List<Path> files = new ArrayList<>(
                levels.stream().map(level -> FOLDER.resolve(level.get("file"))).toList());
        Verification verification = Verification.create().exact(levels.get(0).get("exact"));
        Collections.rotate(files, 1);
        Assessment found = verification.files(files).run();

        for (CSVRecord level : levels) {
            Results rows = found.results().level(Integer.parseInt(level.get("level")));
            Results solution = rows.quantity(Quantity.SOLUTION);
            assertThat(solution.row().cells()).hasValue(Integer.parseInt(level.get("cells")));
            agree(level, "h", () -> solution.row().h().orElseThrow());
            agree(level, "mean_error", solution::error);
            agree(level, "max_error", solution.norm(Norm.MAX)::error);
            agree(level, "boundary_mean_error", solution.subset(Subset.BOUNDARY)::error);
            agree(level, "gradient_mean_error", rows.quantity(Quantity.SOLUTION_GRADIENT)::error);
        }
        assertThat(Planted.troubles(found)).as("%s", found).hasToString(troubles);
        assertThat(found.toString()).contains("has order " + order).contains(words == null ? "" : words);

        Collections.reverse(files);
        assertThat(verification.files(files).run().results().rows())
                .hasToString(found.results().rows().toString());
    }

    private static void agree(CSVRecord level, String column, DoubleSupplier found) {
        if (!level.get(column).isEmpty()) {
            assertThat(found.getAsDouble())
                    .as("%s of %s", column, level.get("file"))
                    .isCloseTo(Double.parseDouble(level.get(column)), withinPercentage(0.1));
        }
    }

    private static List<CSVRecord> index(String set) throws IOException {
        assumeTrue(Files.isDirectory(FOLDER), "The results of other solvers are not at " + FOLDER);
        try (Reader in = Files.newBufferedReader(FOLDER.resolve("index.csv"))) {
            List<CSVRecord> levels = CSVFormat.DEFAULT.builder().setHeader().get().parse(in).stream()
                    .filter(row -> row.get("set").equals(set))
                    .toList();
            assertThat(levels).hasSize(3);
            return levels;
        }
    }
}
