package org.fvgrad.validation.internal.convergence;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.validation.GridConvergence;
import org.fvgrad.validation.GridConvergence.Kind;

/** Three levels, finest first: whether they pose one problem and are refined alike, and by which spacings. */
public final class Refinement {
    /** A spacing follows h if its logarithmic ratio is that of h within this share, which then misstates an order. */
    private static final double ALIKE = 0.25;
    /** Smaller ratios leave the differences between levels to chance. Celik et al. ask for 1.3. */
    private static final double LEAST_RATIO = 1.1;
    /** Triangles, quadrilaterals, and the common solids differ by more than this in their number of sides. */
    private static final double SAME_SIDES = 0.5;
    /** A curve's polygons approach it at order 2, and a staircase at order 1. */
    private static final double LEAST_ORDER_OF_A_SHAPE = 1.4;
    /** A size may change by this share of (h/L)² in any way, which is far below a second-order scheme's own error. */
    private static final double SAME_SIZE = 0.01;
    /** Below this, an error for a linear field may be round-off. */
    private static final double CONSISTENT = 1e-3;

    private final List<Footing> levels;
    private final double[] h;
    private final int scheme;
    private final Optional<String> objection;

    /** @param order the order of the scheme */
    public Refinement(List<Footing> levels, double[] meanSpacings, int order) {
        this.levels = levels;
        scheme = order;
        double[] lines = levels.stream().mapToDouble(Footing::lineSpacing).toArray();
        Optional<String> uneven = unevenSpacing(meanSpacings);
        // Where the solution varies along one family of mesh lines, only the spacing along them matters.
        boolean byLines = uneven.isPresent() && lines[0] > 0 && isRefined(lines);
        h = byLines ? lines : meanSpacings;
        objection = levels.stream()
                .flatMap(level -> level.cut().stream())
                .findFirst()
                .or(this::otherCells)
                .or(() -> byLines ? Optional.empty() : uneven)
                .or(
                        () -> isRefined(h)
                                ? Optional.empty()
                                : Optional.of(
                                        "The levels are too close to show an order. Let the spacing shrink by 1.3 or more each time."))
                .or(() -> changedSize(meanSpacings[1]));
    }

    /**
     * Judges a probe or a flux.
     *
     * @param given whether the value is one that the boundary conditions give, on any mesh
     */
    public GridConvergence judge(double[] values, double uncertainty, double[] scatter, boolean given) {
        GridConvergence found = GridConvergence.ofScheme(h, values, uncertainty, scheme, scatter);
        Optional<String> reason =
                found.kind() == Kind.SETTLED ? objection.filter(any -> !given) : objection.or(this::inconsistency);
        return reason.map(GridConvergence::unreliable).orElse(found);
    }

    private static boolean isRefined(double[] spacings) {
        return spacings[1] >= LEAST_RATIO * spacings[0] && spacings[2] >= LEAST_RATIO * spacings[1];
    }

    private Optional<String> otherCells() {
        Footing finest = levels.get(0);
        return levels.stream()
                        .allMatch(level -> level.dimension() == finest.dimension()
                                && Math.abs(level.sidesPerCell() - finest.sidesPerCell()) < SAME_SIDES)
                ? Optional.empty()
                : Optional.of("The levels have cells of different kinds. Refine one mesh, or mesh all alike.");
    }

    private Optional<String> unevenSpacing(double[] mean) {
        for (int fine = 0; fine < 2; fine++) {
            double wanted = mean[fine + 1] / mean[fine];
            for (Map.Entry<String, Double> spacing : levels.get(fine).spacings().entrySet()) {
                Double before = levels.get(fine + 1).spacings().get(spacing.getKey());
                double ratio = before == null ? wanted : before / spacing.getValue();
                if (Math.abs(Math.log(ratio / wanted)) > ALIKE * Math.log(wanted)) {
                    return Optional.of("The mean spacing shrinks by " + brief(wanted) + " between two levels, but that "
                            + spacing.getKey() + " by " + brief(ratio)
                            + ". Refine everywhere and in every direction alike.");
                }
            }
        }
        return Optional.empty();
    }

    private static String brief(double ratio) {
        return Numbers.brief(Math.rint(100 * ratio) / 100);
    }

    private Optional<String> changedSize(double spacing) {
        Footing middle = levels.get(1);
        double length = Math.pow(middle.sizes().getOrDefault(Footing.DOMAIN, 1.0), 1.0 / middle.dimension());
        double allowed = SAME_SIZE * Math.pow(spacing / length, 2);
        for (String name : middle.sizes().keySet()) {
            double[] sizes = levels.stream()
                    .mapToDouble(level -> level.sizes().getOrDefault(name, 0.0))
                    .toArray();
            if (Arrays.stream(sizes).anyMatch(size -> Math.abs(size - sizes[1]) > allowed * sizes[1])) {
                GridConvergence trend = GridConvergence.of(h, sizes, 0);
                if (trend.kind() != Kind.MONOTONE || trend.order().orElse(0) < LEAST_ORDER_OF_A_SHAPE) {
                    return Optional.of("The size of " + name + " goes from " + Numbers.brief(sizes[2]) + " over "
                            + Numbers.brief(sizes[1]) + " to " + Numbers.brief(sizes[0])
                            + ", so the levels pose different problems. Mesh the same shape on each.");
                }
            }
        }
        return Optional.empty();
    }

    private Optional<String> inconsistency() {
        double finest = levels.get(0).inconsistency();
        return finest > CONSISTENT && finest > levels.get(2).inconsistency() * Math.sqrt(h[0] / h[2])
                ? Optional.of(
                        "On these meshes the scheme stays wrong for a linear field, so its limit is not the solution. Take AUTO, with the default diffusion.")
                : Optional.empty();
    }
}
