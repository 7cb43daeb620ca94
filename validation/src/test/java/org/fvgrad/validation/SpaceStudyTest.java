package org.fvgrad.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.CaseFile;
import org.fvgrad.problems.Fields;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;
import org.fvgrad.validation.internal.plan.Case;
import org.fvgrad.validation.internal.plan.GridLevel;
import org.fvgrad.validation.internal.plan.Plan;
import org.fvgrad.validation.internal.run.Norms;
import org.fvgrad.validation.internal.run.Subsets;
import org.junit.jupiter.api.Test;

/** Studies on 3D meshes, against what can be worked out by hand. */
class SpaceStudyTest {
    private static final Study STUDY = Study.create().schemes("LS(2)");

    @Test
    void errorsCountZAndOrdersGoByTheCubeRoot() {
        // Central differences miss the slope of z³ by h².
        Results results = STUDY.grids(GridFamily.CARTESIAN_3D)
                .levels(1, 2)
                .fields(Fields.parse("z^3"))
                .run()
                .subset(Subset.INTERIOR)
                .norm(Norm.MAX);
        assertThat(results.level(2).row().h().orElseThrow()).isCloseTo(1.0 / 8, within(1e-14));
        assertThat(results.level(2).error()).isCloseTo(1.0 / 64, within(1e-12));
        assertThat(results.order()).isCloseTo(2, within(1e-9));
    }

    @Test
    void aFieldOfZHasTheErrorsOfTheSameFieldOfX() {
        // The patches are alike along each axis, and their cells have three sizes.
        Study study = STUDY.grids(GridFamily.PATCHED_3D).levels(1, 1);
        List<Row> alongX = study.problems(manufactured("exp(x)")).run().rows();
        List<Row> alongZ = study.problems(manufactured("exp(z)")).run().rows();
        assertThat(alongZ).extracting(Row::quantity).contains(Quantity.WALL_FLUX, Quantity.TRUNCATION);
        assertThat(alongZ).extracting(row -> row.subset().orElseThrow()).contains(Subset.values());
        assertThat(alongZ)
                .zipSatisfy(
                        alongX,
                        (z, x) -> assertThat(z.error().orElseThrow())
                                .as("%s", z)
                                .isCloseTo(x.error().orElseThrow(), withinPercentage(1e-4)));
    }

    private static Problem manufactured(String exact) {
        return CaseFile.parse("made", "[equation]\nexact = \"" + exact + "\"");
    }

    @Test
    void normsWeighByVolume() {
        Mesh mesh = GridFamily.PATCHED_3D.level(1);
        Norms inTheCorner = Norms.overCells(
                new Subsets(mesh), cell -> Math.min(mesh.x(cell), Math.min(mesh.y(cell), mesh.z(cell))) > 0.5 ? 1 : 0);
        assertThat(inTheCorner.of(Subset.ALL, Norm.L1)).isCloseTo(1.0 / 8, within(1e-14));
    }

    @Test
    void everyErrorOfALinearSolutionReadsExact() {
        Results results = STUDY.grids(GridFamily.PERTURBED_3D, GridFamily.named("curved-3d-tet"))
                .levels(1, 1)
                .boundarySchemes("LSX(2)")
                .problems(Problems.LINEAR_3D, manufactured("1000*z"))
                .run();
        assertThat(results.rows()).isNotEmpty().allMatch(row -> row.status() == Status.EXACT);
    }

    @Test
    void eachFamilyHasTheUsualLevelsOfItsDimension() {
        Map<String, List<Integer>> levels =
                Plan.casesOf(STUDY.grids(GridFamily.CARTESIAN, GridFamily.CARTESIAN_3D)
                                .fields(Fields.TANH))
                        .stream()
                        .map(Case::grid)
                        .collect(Collectors.groupingBy(
                                GridLevel::name, Collectors.mapping(GridLevel::level, Collectors.toList())));
        assertThat(levels)
                .containsEntry("cartesian", List.of(2, 3, 4, 5, 6))
                .containsEntry("cartesian-3d", List.of(1, 2, 3, 4));
    }

    @Test
    void aFamilyOfOnesOwnKeepsToOneDimensionAndToItsCases() {
        Study mixed =
                STUDY.grid("mine", level -> (level == 0 ? GridFamily.CARTESIAN : GridFamily.CARTESIAN_3D).level(level));
        assertThatThrownBy(mixed.levels(0, 1).fields(Fields.TANH)::run)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("level 0 is 2D", "level 1 is 3D");
        assertThatThrownBy(mixed.levels(1, 1).fields(Fields.TANH).precisions(Precision.EXTENDED)::run)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("2D meshes only");
    }
}
