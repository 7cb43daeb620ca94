package org.fvgrad.gradients.internal.scheme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.Stencil;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedStencilTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "patched;LS(0..2),LSD(3),TG(2),TGI(1)",
                "harc-tri-random;LSX(2),LSDX(3)",
                "perturbed-3d-tet;LSA(1),TG(1)"
            })
    void itGivesWhatEachOperatorGives(String family, String names) {
        Mesh mesh = GridFamily.named(family).level(1);
        List<GradientScheme> schemes = GradientScheme.parseList(names);
        double[][] fields = {new Random(1).doubles(mesh.points()).toArray(), mesh.sample((x, y, z) -> x * y + z)};
        int width = mesh.dimension();
        double[][][] found = new double[schemes.size()][fields.length][width * mesh.cells()];
        assertThat(SharedStencil.gradients(
                        mesh,
                        schemes,
                        fields,
                        chunk -> (scheme, field, cell, gradient) ->
                                gradient.store(found[scheme][field], width * cell, width)))
                .isTrue();
        for (int scheme = 0; scheme < schemes.size(); scheme++) {
            for (int field = 0; field < fields.length; field++) {
                assertThat(VectorField.ofComponents(found[scheme][field], width))
                        .usingRecursiveComparison()
                        .isEqualTo(schemes.get(scheme).on(mesh).apply(fields[field]));
            }
        }
    }

    @Test
    void aSchemeWithOptionsOrOfAUserSharesNothing() {
        GradientScheme plain = GradientScheme.parse("LS(2)");
        assertThat(SharedStencil.of(plain)).contains(Stencil.FACES);
        assertThat(List.of(
                        plain.withoutBoundaryFaces(),
                        plain.withBoundaryScheme(GradientScheme.GREEN_GAUSS),
                        GradientScheme.defaultScheme(),
                        GradientScheme.projection("LS(2)", Stencil.FACES, (n, v) -> v.set(n.sx(), n.sy()))))
                .allMatch(scheme -> SharedStencil.of(scheme).isEmpty());
    }
}
