package org.fvgrad.validation.internal.suite.space;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.Fields;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.paper.Errors;
import org.fvgrad.validation.internal.suite.paper.Schemes;

/** The gradients alone on one family: some schemes over the levels, and some families of schemes with every exponent on the finest. */
record Sweep(String grid, int finest, List<String> followed, List<String> families) {
    /** The schemes whose orders are taken on every family. */
    static final List<String> COMPACT = Schemes.of("QG,LS(2),LS(3),LSA(3),LSD(3),TG(1),TG(2),TGI(2)");

    static final List<String> EXTENDED = Schemes.of("LSX(2),LSX(3),LSDX(3)");
    static final List<String> CONSISTENT = Schemes.both(COMPACT, EXTENDED);
    private static final List<String> PAPERS = Schemes.both(List.of("GG"), CONSISTENT);
    private static final List<String> WITH_AUTO = Schemes.both(PAPERS, List.of("AUTO"));

    static final Sweep CURVED = new Sweep("curved-3d", 4, WITH_AUTO, List.of("LS", "TG"));
    static final Sweep PATCHED = new Sweep("patched-3d", 3, WITH_AUTO, List.of());
    static final Sweep PERTURBED = new Sweep("perturbed-3d", 4, WITH_AUTO, List.of());
    static final Sweep PRISMS = new Sweep("perturbed-3d-prism", 3, PAPERS, List.of());
    static final Sweep ORDERLY_TETRAHEDRA = new Sweep("curved-3d-tet", 3, PAPERS, List.of());
    static final Sweep TETRAHEDRA = new Sweep("perturbed-3d-tet", 3, WITH_AUTO, List.of());
    static final Sweep GMSH = new Sweep("gmsh-3d", 3, WITH_AUTO, List.of());
    static final Sweep THIN = new Sweep("harc-3d", 4, WITH_AUTO, List.of("LS", "LSA", "LSD", "TG"));
    static final Sweep OBLIQUE = new Sweep("harco-3d", 4, PAPERS, List.of("LS", "TG"));
    static final Sweep THIN_PRISMS = new Sweep("harc-3d-prism", 3, PAPERS, List.of());
    static final Sweep THIN_TETRAHEDRA = new Sweep("harc-3d-tet", 3, WITH_AUTO, List.of("LS", "LSD", "LSX"));

    static final List<Sweep> ALL = List.of(
            CURVED,
            PATCHED,
            PERTURBED,
            PRISMS,
            ORDERLY_TETRAHEDRA,
            TETRAHEDRA,
            GMSH,
            THIN,
            OBLIQUE,
            THIN_PRISMS,
            THIN_TETRAHEDRA);

    static List<String> exponents(String family) {
        return Schemes.of(family + "(0.." + Schemes.LARGEST_Q + ")");
    }

    GridFamily family() {
        return GridFamily.named(grid);
    }

    Field field() {
        return family().isThin() ? Fields.RADIAL_3D : Fields.TANH_3D;
    }

    /** Some numbers of each of several families. */
    static double[] across(List<Sweep> sweeps, Results results, Function<Errors, double[]> numbers) {
        return sweeps.stream()
                .map(sweep -> numbers.apply(sweep.in(results)))
                .flatMapToDouble(DoubleStream::of)
                .toArray();
    }

    /** The schemes that run on the finest level alone. */
    List<String> compared() {
        return families.stream().flatMap(family -> exponents(family).stream()).toList();
    }

    List<Study> studies(SuiteContext context) {
        Study orders = context.levels(Schemes.study(grid, field(), followed), coarsest(family()), finest);
        return families.isEmpty()
                ? List.of(orders)
                : List.of(orders, context.levels(Schemes.study(grid, field(), compared()), finest, finest));
    }

    /** On level 1 of a thin family the centres lie so far beneath the layer that the field is flat there. */
    static int coarsest(GridFamily family) {
        return family.isThin() ? 2 : 1;
    }

    Errors in(Results results) {
        return Errors.of(results.quantity(Quantity.GRADIENT), grid, field());
    }

    Errors atWalls(Results results) {
        return over(Subset.BOUNDARY, results);
    }

    Errors over(Subset subset, Results results) {
        Results rows = results.quantity(Quantity.GRADIENT)
                .grid(grid)
                .caseName(field().name())
                .subset(subset);
        return new Errors(grid, field(), Norm.MEAN, rows);
    }
}
