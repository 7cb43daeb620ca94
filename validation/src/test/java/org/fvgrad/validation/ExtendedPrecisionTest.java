package org.fvgrad.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.problems.Fields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtendedPrecisionTest {
    private static final Study BOTH = Study.create().precisions(Precision.DOUBLE, Precision.EXTENDED);

    @Test
    void itCuresTheInstabilityThatGaussCentresCause() {
        Results results = BOTH.grids(GridFamily.HARC)
                .levels(5, 6)
                .centres(CentreRule.GAUSS)
                .schemes("LS(5)")
                .fields(Fields.RADIAL)
                .run();
        Results extended = results.precision(Precision.EXTENDED);
        assertThat(extended.order()).isBetween(1.85, 2.2);
        assertThat(results.precision(Precision.DOUBLE).error()).isGreaterThan(100 * extended.error());
    }

    @Test
    void aLinearFieldReadsExactWhereDoublePrecisionLosesMostDigits() {
        Results results = BOTH.grids(GridFamily.HARCO)
                .levels(5, 5)
                .schemes("TG(5)")
                .fields(Fields.LINEAR)
                .run()
                .norm(Norm.MAX);
        assertThat(results.precision(Precision.DOUBLE).error()).isGreaterThan(1e-3);
        assertThat(results.precision(Precision.EXTENDED).status()).isEqualTo(Status.EXACT);
    }

    @Test
    void onAMeshFileItAgreesWithDoublePrecision(@TempDir Path folder) {
        Path file = folder.resolve("patched.msh");
        MeshFiles.write(GridFamily.PATCHED.level(2), file);
        Results results = BOTH.meshes(List.of(file))
                .schemes("LSDX(2.5)")
                .fields(Fields.parse("exp(x)*sin(3*y)"))
                .run();
        assertThat(results.precision(Precision.EXTENDED).error())
                .isCloseTo(results.precision(Precision.DOUBLE).error(), withinPercentage(1e-8));
    }

    @Test
    void aSchemeFromOutsideThePaperIsRefused() {
        assertThatThrownBy(() -> BOTH.grids(GridFamily.HARC)
                        .schemes("LS(2,1)")
                        .fields(Fields.RADIAL)
                        .run())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no form in extended precision");
    }
}
