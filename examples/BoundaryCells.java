import java.util.List;
import java.util.Locale;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.problems.Fields;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.Subset;

/** Shows that LS(2) loses an order in boundary cells, and that another scheme in those cells alone restores it. */
final class BoundaryCells {
    private BoundaryCells() {}

    public static void main(String[] args) {
        // A boundary face lies half as far away as the cell opposite, so their errors cancel only for some weights.
        List<GradientScheme> atBoundary = GradientScheme.parseList("LS(2),LS(3),TG(2)");
        Results results = Study.create()
                .grids(GridFamily.ELLIPTIC)
                .levels(5, 6)
                .schemes("LS(2)")
                .boundarySchemes(atBoundary)
                .fields(Fields.TANH)
                .run();

        for (GradientScheme scheme : atBoundary) {
            Results interior = results.boundaryScheme(scheme.name()).subset(Subset.INTERIOR);
            Results boundary = results.boundaryScheme(scheme.name()).subset(Subset.BOUNDARY);
            System.out.printf(
                    Locale.ROOT,
                    "%s at the boundary: interior %.2e, order %.1f; boundary %.2e, order %.1f%n",
                    scheme.name(),
                    interior.error(),
                    interior.order(),
                    boundary.error(),
                    boundary.order());
        }
    }
}
