package org.fvgrad.validation.internal.suite.paper;

import static org.fvgrad.validation.internal.suite.paper.Band.atMost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.Fields;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.SuiteContext;

/** Claims P1 and P2: what holds exactly, but for round-off. */
final class Exactness {
    private static final int LEVEL = 6;
    private static final int IDENTITY_LEVEL = 3;
    private static final double ROUND_OFF = 1e-12;
    private static final List<String> ALL = Schemes.both(Schemes.PROJECTIONS, Schemes.of("QG,LSXB(2),LSDXB(3)"));
    private static final List<String> MILD =
            Schemes.of("LS(0..3),LSA(0..3),LSD(0..3),TG(0..3),TGI(0..2),QG,LSX(0..3),LSDX(0..3),LSXB(2),LSDXB(3)");

    private final Results results;
    private final SuiteContext context;

    Exactness(Results results, SuiteContext context) {
        this.results = results;
        this.context = context;
    }

    static List<Study> studies(SuiteContext context) {
        List<Study> studies = new ArrayList<>();
        OrdinaryClaims.GRIDS.forEach(
                grid -> studies.add(context.levels(Schemes.study(grid, Fields.LINEAR, ALL), LEVEL, LEVEL)));
        for (String grid : ThinClaims.GRIDS) {
            studies.add(context.levels(Schemes.study(grid, Fields.LINEAR, MILD), 0, LEVEL));
            studies.add(context.levels(Schemes.study(grid, Fields.LINEAR, ALL), LEVEL, LEVEL));
        }
        return studies;
    }

    List<Check> checks() {
        return List.of(
                Evidence.check(
                        "P1",
                        "Every scheme but Green-Gauss (GG) gives the gradient of a linear field exactly; on thin"
                                + " grids, to level 6, if its weighting exponent q is at most 3 (TGI: 2)",
                        "largest error at most 1e-9 on ordinary grids, 1e-4 on thin ones",
                        e -> e.errors(
                                        ordinaryGrids().equals(OrdinaryClaims.GRIDS)
                                                ? "ordinary"
                                                : "ordinary, without gmsh,",
                                        atMost(1e-9),
                                        largestError(ordinaryGrids(), ALL))
                                .errors("thin", atMost(1e-4), largestError(ThinClaims.GRIDS, MILD))),
                Evidence.check(
                        "P2",
                        "Schemes that are equal in theory give the same gradient: QG and TGI(0), and TG(1) and"
                                + " TGI(1), on perturbed; and all compact schemes in the interior cells of cartesian",
                        "largest differences at most 1e-12",
                        this::identities));
    }

    /** Without Gmsh, the claim is still judged on the other grids. */
    private List<String> ordinaryGrids() {
        return OrdinaryClaims.GRIDS.stream()
                .filter(grid -> results.grid(grid).rows().stream().noneMatch(row -> row.status() == Status.SKIPPED))
                .toList();
    }

    private double largestError(List<String> grids, List<String> schemes) {
        double largest = 0;
        for (String grid : grids) {
            Errors errors = Errors.of(results, grid, Fields.LINEAR).max();
            for (String scheme : schemes) {
                largest = Arrays.stream(errors.byLevel(scheme)).reduce(largest, Math::max);
            }
        }
        return largest;
    }

    private void identities(Evidence evidence) {
        Mesh skewed = GridFamily.PERTURBED.level(context.level(IDENTITY_LEVEL));
        Mesh squares = GridFamily.CARTESIAN.level(context.level(IDENTITY_LEVEL));
        VectorField central = gradient("GG", squares);
        double spread = Schemes.COMPACT.stream()
                .mapToDouble(scheme -> difference(gradient(scheme, squares), central, c -> !squares.isBoundaryCell(c)))
                .reduce(0, Math::max);
        double corrected =
                CorrectedGreenGauss.mismatch(skewed, skewed.sample(Fields.TANH.formula()), gradient("TGI(0)", skewed));
        evidence.errors("QG", atMost(ROUND_OFF), corrected)
                .errors(
                        "TG(1)",
                        atMost(ROUND_OFF),
                        difference(gradient("TG(1)", skewed), gradient("TGI(1)", skewed), c -> true))
                .errors("cartesian", atMost(ROUND_OFF), spread);
    }

    private VectorField gradient(String scheme, Mesh mesh) {
        return context.gradient(scheme, mesh, Fields.TANH.on(mesh));
    }

    private static double difference(VectorField a, VectorField b, IntPredicate cells) {
        return IntStream.range(0, a.size())
                .filter(cells)
                .mapToDouble(cell -> Math.hypot(a.x(cell) - b.x(cell), a.y(cell) - b.y(cell)))
                .reduce(0, Math::max);
    }

    Section section() {
        List<List<String>> rows = new ArrayList<>();
        for (String scheme : Schemes.of("LS(3..5),LSA(3..5),TG(3..5),TGI(3..5),LSDX(3..5)")) {
            Stream<String> errors = ThinClaims.GRIDS.stream()
                    .map(grid -> Errors.of(results, grid, Fields.LINEAR).max().finestText(scheme));
            rows.add(Stream.concat(Stream.of(scheme), errors).toList());
        }
        return Section.titled("Round-off at large exponents")
                .paragraph(
                        "Every scheme is exact for a linear field in exact arithmetic, so its error is round-off alone."
                                + " On thin cells the weights span many powers of ten, and a large q costs digits."
                                + " `--precision extended` restores them.")
                .table(new DataTable(
                        "Largest error for the linear field at level " + context.level(LEVEL),
                        Schemes.both(List.of("Scheme"), ThinClaims.GRIDS),
                        rows));
    }
}
