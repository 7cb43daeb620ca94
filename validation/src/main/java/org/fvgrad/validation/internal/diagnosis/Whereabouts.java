package org.fvgrad.validation.internal.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.results.Places;
import org.fvgrad.grids.internal.support.PointTree;
import org.fvgrad.grids.internal.support.Vector3;
import org.fvgrad.validation.Finding;
import org.fvgrad.validation.Finding.Kind;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.internal.diagnosis.Residuals.Suspect;
import org.fvgrad.validation.internal.judge.Examination;
import org.fvgrad.validation.internal.judge.LevelErrors;
import org.fvgrad.validation.internal.report.Digits;

/** Finds where an order is lost, from the residuals of the two finest levels. */
final class Whereabouts {
    /** A smaller region is named in place of the best one if it leaves at most this share of the error more. */
    private static final double NEARLY_AS_MUCH = 0.15;
    /** Two fields follow each other if their correlation is above this: then half of the one is the other. */
    private static final double FOLLOWS = Math.sqrt(0.5);

    private static final List<Kind> NARROWEST_FIRST =
            List.of(Kind.POINT, Kind.ONE_BOUNDARY, Kind.HANGING_NODES, Kind.BOUNDARY_CELLS);

    private final Trend trend;
    private final Norm norm;
    private final LevelErrors level;
    private final Residuals fine;
    private final Residuals coarse;
    private final double refinement;
    private final boolean knowsEquation;
    private final boolean knowsProblem;

    /** @param trend that of the norm in which the order is lost */
    Whereabouts(Examination examined, Trend trend, Norm norm) {
        this.trend = trend;
        this.norm = norm;
        level = examined.errors().get(trend.level(0));
        LevelErrors before = examined.errors().get(trend.level(1));
        knowsProblem = examined.problem().isPresent();
        knowsEquation = !examined.ours().rows().isEmpty();
        fine = new Residuals(
                level, examined.solves().get(trend.level(0)).solution().filter(any -> knowsEquation));
        coarse = new Residuals(
                before, examined.solves().get(trend.level(1)).solution().filter(any -> knowsEquation));
        refinement = before.level().h() / level.level().h();
    }

    ResidualMap map() {
        return new ResidualMap(level.level().given().name(), fine.mesh, fine.sizes());
    }

    List<Finding> findings() {
        List<Suspect> suspects = inTwoWidths(Region.boundary(fine.mesh));
        Suspect boundary = suspects.get(0);
        if (suspects.stream().anyMatch(suspect -> suspect.left() < Trend.HALF)) {
            fine.likeliestBoundaries().forEach(region -> suspects.addAll(inTwoWidths(region)));
        }
        Region.hangingNodes(fine.mesh).ifPresent(region -> suspects.addAll(inTwoWidths(region)));
        if (peakStays()) {
            suspects.add(fine.suspect(Region.round(fine.mesh, fine.peak()), norm));
        }
        Optional<Suspect> crowded = suspects.stream()
                .filter(suspect -> suspect.equals(boundary) || suspect.region().kind() == Kind.HANGING_NODES)
                .filter(suspect -> suspect.left() < Trend.HALF && shareOf(suspect.region()) > Trend.HALF / 2)
                .min(Comparator.comparingDouble(Suspect::left));
        suspects.removeIf(suspect -> !explains(suspect));
        double least = suspects.stream().mapToDouble(Suspect::left).min().orElse(0);
        List<Finding> findings = new ArrayList<>(suspects.stream()
                .filter(suspect -> suspect.left() <= least + NEARLY_AS_MUCH)
                .min(Comparator.comparingInt((Suspect suspect) ->
                                NARROWEST_FIRST.indexOf(suspect.region().kind()))
                        .thenComparingDouble(Suspect::left))
                .map(suspect -> List.of(located(suspect)))
                .or(() -> crowded.map(suspect -> List.of(undecided(suspect))))
                .orElseGet(() -> spread(boundary)));
        if (!knowsEquation) {
            findings.add(Finding.of(
                    Kind.NOTE,
                    "That residual is the one of Laplace's equation with values given on all boundaries. A flow or a"
                            + " given flux can carry an error to a boundary" + remedy() + "."));
        }
        return findings;
    }

    private String remedy() {
        List<String> missing = new ArrayList<>(knowsProblem ? List.of() : List.of("--problem"));
        if (level.level().mesh().isEmpty()) {
            missing.add("--meshes");
        }
        return missing.isEmpty() ? "" : ", so for those give " + String.join(" and ", missing);
    }

    /** Our gradients carry a jump at a wall into the second layer of cells. On a coarse mesh that is most of them. */
    private List<Suspect> inTwoWidths(Region region) {
        return new ArrayList<>(List.of(fine.suspect(region, norm), fine.suspect(region.wider(fine.mesh), norm)));
    }

    /**
     * A term of lower order that has cost half an order is more than half of the error. And an error that arises evenly
     * would lose a region's share of the cells with it, which is no sign of anything.
     */
    private boolean explains(Suspect suspect) {
        return suspect.left() <= Trend.HALF * (1 - shareOf(suspect.region()));
    }

    private double shareOf(Region region) {
        return region.cells().cardinality() / (double) fine.mesh.cells();
    }

    private boolean peakStays() {
        int before = coarse.peak();
        Vector3 step =
                new Vector3().setPoint(fine.mesh, fine.peak()).subtract(new Vector3().setPoint(coarse.mesh, before));
        return step.length() <= 3 * Math.pow(coarse.mesh.volume(before), 1.0 / coarse.mesh.dimension());
    }

    private String whose() {
        return norm == Norm.MAX ? "the largest error" : "the mean error";
    }

    private Finding located(Suspect suspect) {
        Region region = suspect.region();
        return new Finding(
                region.kind(),
                region.place(),
                (norm == Norm.MAX ? "The largest error loses its order " : "The order is lost ") + region.words()
                        + ": the residual there, in " + Digits.percent(shareOf(region)) + " of the cells, accounts for "
                        + share(1 - suspect.left()) + " of " + whose() + "." + skew(region));
    }

    private static String share(double fraction) {
        return (int) Math.max(0, 100 * fraction) + "%";
    }

    /** A two-point flux on a wall takes the value at the face's centre for that at the foot of the cell's centre. */
    private String skew(Region region) {
        Mesh mesh = fine.mesh;
        if (level.level().places().kind() != Places.Kind.CELLS) {
            return "";
        }
        double both = 0;
        double found = 0;
        double expected = 0;
        for (int face : region.faces().stream().toArray()) {
            int cell = mesh.boundaryCell(face);
            Vector3 normal = new Vector3().setFaceVector(mesh, cell, mesh.boundarySide(face));
            Vector3 aside =
                    new Vector3().setPoint(mesh, mesh.cells() + face).subtract(new Vector3().setPoint(mesh, cell));
            aside.addScaled(-aside.dot(normal) / normal.dot(normal), normal);
            double miss = aside.x * level.answer().slope(cell, 0)
                    + aside.y * level.answer().slope(cell, 1)
                    + (mesh.dimension() == 3 ? aside.z * level.answer().slope(cell, 2) : 0);
            both += miss * fine.errors[cell];
            found += fine.errors[cell] * fine.errors[cell];
            expected += miss * miss;
        }
        double correlation = both / Math.sqrt(found * expected);
        return correlation > FOLLOWS && found < 4 * expected
                ? " On those walls the error follows the skew of the cells (correlation " + Digits.order(correlation)
                        + "), as that of a two-point wall flux with no correction for skew does. OpenFOAM's is one."
                : "";
    }

    private Finding undecided(Suspect suspect) {
        return Finding.of(
                Kind.UNLOCATED,
                "The order may be lost " + suspect.region().words() + ", where the residual accounts for "
                        + share(1 - suspect.left()) + " of " + whose() + ". But that is in "
                        + Digits.percent(shareOf(suspect.region()))
                        + " of the cells, so it takes a finer level to tell.");
    }

    private List<Finding> spread(Suspect boundary) {
        String text = (norm == Norm.MAX ? "The largest error loses its order" : "The order is lost")
                + " everywhere, or at least in no one place: the residual at the boundary, in "
                + Digits.percent(shareOf(boundary.region())) + " of the cells, accounts for "
                + share(1 - boundary.left()) + " of " + whose() + ".";
        List<Finding> findings = new ArrayList<>(List.of(Finding.of(Kind.EVERYWHERE, text)));
        cause().ifPresent(findings::add);
        return findings;
    }

    /**
     * A flux that is wrong by O(1) leaves a residual of O(1/h). A wrong term of the equation leaves one of O(1), and
     * the same error on every mesh. Neither makes the error grow, or its order drop by more than 1 in a step.
     */
    private Optional<Finding> cause() {
        double order = trend.last();
        double residualOrder = Math.log(mean(coarse.inside()) / mean(fine.inside())) / Math.log(refinement);
        boolean stalls = Math.abs(order) < Trend.HALF;
        double likeness = likeness();
        if (norm == Norm.MEAN && stalls && likeness > 0.95 && !(residualOrder < -Trend.HALF)) {
            return Optional.of(Finding.of(
                    Kind.OTHER_EQUATION,
                    "The error is alike on the two finest meshes (correlation " + Digits.order(likeness)
                            + "), so the results tend to another function than the exact solution. Check the source,"
                            + " the coefficients and the formula, and that the iteration has converged."));
        }
        if (order >= -Trend.HALF && Math.abs(residualOrder + 1) < Trend.HALF) {
            return Optional.of(Finding.of(
                    Kind.INCONSISTENT,
                    "Inside the domain the residual grows as the mesh is refined, with the order "
                            + Digits.order(residualOrder) + ". Fluxes that are inconsistent on this mesh give -1:"
                            + " look at the gradient, and at the corrections for skew and non-orthogonality."));
        }
        return norm == Norm.MEAN && (order < -Trend.HALF || trend.first() - order > 1)
                ? Optional.of(Finding.of(
                        Kind.ITERATION,
                        (order < 0
                                        ? "The error grows on the finest mesh"
                                        : "The order drops abruptly, " + trend.steps())
                                + ". An iteration that is stopped early does that, and so does an unstable scheme."
                                + " Tighten the tolerance, and see whether the results change."))
                : Optional.empty();
    }

    private static double mean(double[] numbers) {
        return Arrays.stream(numbers).average().orElse(Double.NaN);
    }

    /** The correlation of the coarse error with the fine one at the same places. */
    private double likeness() {
        Mesh mesh = fine.mesh;
        double[][] centres = new double[mesh.dimension()][mesh.cells()];
        for (int axis = 0; axis < centres.length; axis++) {
            int along = axis;
            Arrays.setAll(centres[axis], cell -> mesh.coordinate(cell, along));
        }
        PointTree tree = new PointTree(centres, IntStream.range(0, mesh.cells()).toArray());
        double both = 0;
        double own = 0;
        double other = 0;
        for (int cell = 0; cell < coarse.errors.length; cell++) {
            double there = fine.errors[tree.nearest(coarse.mesh.x(cell), coarse.mesh.y(cell), coarse.mesh.z(cell))];
            both += there * coarse.errors[cell];
            own += coarse.errors[cell] * coarse.errors[cell];
            other += there * there;
        }
        return both / Math.sqrt(own * other);
    }
}
