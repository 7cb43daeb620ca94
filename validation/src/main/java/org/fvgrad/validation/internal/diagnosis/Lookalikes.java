package org.fvgrad.validation.internal.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fvgrad.fvm.Solver;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.results.Places;
import org.fvgrad.grids.internal.results.Rounding;
import org.fvgrad.grids.internal.results.Values;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.validation.Finding;
import org.fvgrad.validation.Finding.Kind;
import org.fvgrad.validation.internal.advice.Advice;
import org.fvgrad.validation.internal.advice.Warning;
import org.fvgrad.validation.internal.judge.GivenLevel;
import org.fvgrad.validation.internal.judge.LevelErrors;
import org.fvgrad.validation.internal.report.Digits;

/** Which of our schemes gives a solver's gradient from its values. */
final class Lookalikes {
    /** Those of other codes come first, to be named first where several agree. */
    private static final String CANDIDATES = "leastSquares,Gauss linear,pointCellsLeastSquares,GG,NGG,LS(0..4),"
            + "TG(0..3),LSA(0..3),LSD(2..3),QG,TGI(1..2),LSX(0..3),LSDX(2..3),LSXB(0..1),LSH(2),IGG(1..3),AUTO";

    /** A larger mesh shows no more, and takes longer. */
    private static final int ENOUGH_CELLS = 5000;
    /** Two codes that compute the same sum differ by less than this, relatively. */
    private static final double ARITHMETIC = 1e-8;
    /** A scheme that misses by less than this, relatively, is worth a mention. */
    private static final double NEAR = 0.01;

    private final GivenLevel level;
    private final Mesh mesh;
    private final Values gradient;
    private final double[] field;
    private final Rounding ofNodes;

    /**
     * How a scheme compares in the cells whose stencils have all their values.
     *
     * @param differing how many of them differ by more than rounding explains; {@code inside} of those at no boundary
     */
    private record Comparison(GradientScheme scheme, int cells, int differing, int inside, double distance) {}

    private Lookalikes(GivenLevel level) {
        this.level = level;
        mesh = level.mesh().orElseThrow();
        gradient = level.given().gradient().orElseThrow();
        field = level.values().field();
        Rounding nodes = LevelErrors.roundingOf(level.places());
        ofNodes = level.values().rounding().covers(nodes) ? level.values().rounding() : Rounding.NONE;
    }

    /** Empty unless a level has both values and a gradient in the cells of a mesh. */
    static Optional<Finding> of(List<GivenLevel> levels) {
        List<GivenLevel> fit = levels.stream()
                .filter(level -> level.places().kind() == Places.Kind.CELLS
                        && level.given()
                                .gradient()
                                .filter(own -> own.places().kind() == Places.Kind.CELLS)
                                .isPresent())
                .toList();
        return fit.stream()
                .filter(level -> level.cells() <= ENOUGH_CELLS)
                .reduce((coarser, finer) -> finer)
                .or(() -> fit.stream().findFirst())
                .flatMap(level -> new Lookalikes(level).finding());
    }

    private Optional<Finding> finding() {
        List<Comparison> all = new ArrayList<>();
        GradientScheme.parseList(CANDIDATES).forEach(scheme -> compare(scheme).ifPresent(all::add));
        String subject = "the gradient '" + gradient.name() + "' from the values of "
                + level.given().name();
        List<Comparison> same = all.stream().filter(one -> one.differing == 0).toList();
        boolean everywhere = !same.isEmpty();
        same = everywhere
                ? same
                : all.stream()
                        .filter(one -> one.inside == 0 && 2 * one.differing < one.cells)
                        .toList();
        if (same.isEmpty()) {
            return all.stream()
                    .min(Comparator.comparingDouble(Comparison::distance))
                    .map(nearest -> Finding.of(
                            Kind.SCHEME,
                            "None of " + all.size() + " of our schemes reproduces " + subject + "."
                                    + (nearest.distance < NEAR
                                            ? " The nearest is " + nearest.scheme + ", which differs by "
                                                    + Digits.percent(nearest.distance) + "."
                                            : "")));
        }
        Comparison first = same.get(0);
        String extent = !everywhere
                ? ", but for " + first.differing + " cells at the boundary"
                : first.cells < mesh.cells()
                        ? ", in the " + first.cells + " cells that need no missing boundary value"
                        : "";
        List<String> names = same.stream().map(one -> one.scheme.name()).toList();
        String text = names.size() == 1
                ? "Our scheme " + names.get(0) + " reproduces " + subject + extent + "."
                : "Our schemes " + Names.some(names) + " all reproduce " + subject + extent
                        + ": these data do not tell them apart.";
        return Optional.of(new Finding(
                Kind.SCHEME, Optional.of(names.get(0)), text + (everywhere ? weaknesses(first.scheme) : "")));
    }

    private Optional<Comparison> compare(GradientScheme scheme) {
        GradientOperator operator;
        try {
            operator = scheme.on(mesh);
        } catch (InputException degenerate) {
            return Optional.empty();
        }
        int dimension = mesh.dimension();
        double[] ours = new double[dimension * mesh.cells()];
        operator.apply(field, ours);
        int[] counts = new int[3];
        double distance = 0;
        double size = Double.MIN_NORMAL;
        for (int cell = 0; cell < mesh.cells(); cell++) {
            double miss = 0;
            double length = 0;
            for (int axis = 0; axis < dimension; axis++) {
                miss += Math.abs(ours[dimension * cell + axis] - gradient.get(cell, axis));
                length += Math.abs(gradient.get(cell, axis));
            }
            if (!Double.isNaN(miss)) {
                boolean differs = miss > allowance(operator, cell, length);
                counts[0]++;
                counts[1] += differs ? 1 : 0;
                counts[2] += differs && !touchesBoundary(cell) ? 1 : 0;
                distance += miss;
                size += length;
            }
        }
        return counts[0] == 0
                ? Optional.empty()
                : Optional.of(new Comparison(scheme, counts[0], counts[1], counts[2], distance / size));
    }

    private boolean touchesBoundary(int cell) {
        return IntStream.range(0, mesh.vertices(cell)).anyMatch(i -> mesh.isBoundaryNode(mesh.vertex(cell, i)));
    }

    /** What the rounding of the values, the coordinates and the gradient itself can do. */
    private double allowance(GradientOperator operator, int cell, double length) {
        double shift = 0;
        for (int axis = 0; axis < mesh.dimension(); axis++) {
            shift += length * ofNodes.of(mesh.coordinate(cell, axis));
        }
        Rounding rounding = level.values().rounding();
        double sum = mesh.dimension() * gradient.rounding().of(length) + ARITHMETIC * length;
        for (int i = 0; i < operator.stencilSize(cell); i++) {
            double weight = Math.abs(operator.coefficientX(cell, i))
                    + Math.abs(operator.coefficientY(cell, i))
                    + Math.abs(operator.coefficientZ(cell, i));
            sum += 2 * weight * (rounding.of(field[operator.stencilPoint(cell, i)]) + rounding.of(field[cell]) + shift);
        }
        return sum;
    }

    private String weaknesses(GradientScheme scheme) {
        List<Warning> warnings = Advice.on(mesh, List.of(Solver.with(scheme)))
                .ranking()
                .get(0)
                .trial()
                .warnings();
        return warnings.isEmpty()
                ? " On this mesh " + scheme + " passes the trials of 'fvgrad advise'."
                : " With " + scheme + " on this mesh, "
                        + warnings.stream().map(Warning::text).collect(Collectors.joining(" Also, "));
    }
}
