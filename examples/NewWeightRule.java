import java.util.List;
import java.util.Locale;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.Stencil;
import org.fvgrad.gradients.WeightRule;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.problems.Problems;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Study;

/** Defines a gradient scheme by its weight rule, and measures its order alone and in the solver. */
final class NewWeightRule {
    private NewWeightRule() {}

    public static void main(String[] args) {
        // Least squares lays the weight vector V along R, the way to the neighbour, and Taylor-Gauss along S, the
        // face vector. This rule lays it halfway between them, with a length of 1/‖R‖ where the two agree.
        WeightRule halfway = (n, v) -> {
            double vx = (n.rx() / n.distance() + n.sx() / n.faceLength()) / 2;
            double vy = (n.ry() / n.distance() + n.sy() / n.faceLength()) / 2;
            v.set(vx / n.distance(), vy / n.distance());
        };
        GradientScheme mine = GradientScheme.projection("halfway", Stencil.FACES, halfway);

        List<GradientScheme> schemes = List.of(mine, GradientScheme.leastSquares(2), GradientScheme.GREEN_GAUSS);
        Results results = Study.create()
                .grids(GridFamily.PERTURBED)
                .levels(3, 5)
                .schemes(schemes)
                .problems(Problems.TANH)
                .run();

        // Unless narrowed further, results give the mean error over all cells on the finest level.
        for (GradientScheme scheme : schemes) {
            Results gradient = results.scheme(scheme).quantity(Quantity.GRADIENT);
            Results solution = results.scheme(scheme).quantity(Quantity.SOLUTION);
            System.out.printf(
                    Locale.ROOT,
                    "%-8s gradient %.2e, order %.1f; solution %.2e, order %.1f%n",
                    scheme.name(),
                    gradient.error(),
                    gradient.order(),
                    solution.error(),
                    solution.order());
        }
    }
}
