package org.fvgrad.validation.internal.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.fvgrad.fvm.Solver;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.validation.internal.report.Digits;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/**
 * Schemes ranked on one mesh: those without a warning first, and then by their score.
 *
 * @param layerCells the number of thin cells on walls, in which boundary layers were tried
 */
public record Advice(List<Ranked> ranking, int layerCells) {
    /** One of each kind, with the exponents that the paper recommends, and what other codes use. */
    public static final String USUAL_SCHEMES = "AUTO,LS(2),LS(3),LSA(3),LSD(3),TG(1),TG(2),QG,LSX(2),LSDX(3),LSXB(2),"
            + "GG,NGG,Gauss linear,leastSquares";

    /** Smaller errors are round-off, and rank alike. */
    private static final double FLOOR = 1e-12;

    /** A scheme is worth a mention if its stencil is smaller than this share of the winner's. */
    private static final double CHEAPER = 0.7;

    /** The same, if its score is within this factor. */
    private static final double NEARLY_AS_GOOD = 3;

    /** On a 3D mesh with more cells the trials take long enough to report their progress. */
    private static final int CELLS_OF_A_WAIT = 10_000;

    /**
     * A trial with its score: the geometric mean of its errors, each over the smallest of any scheme. It is empty if
     * the trial solve gave no result.
     */
    public record Ranked(Trial trial, OptionalDouble score) {
        boolean isSafe() {
            return trial.warnings().isEmpty();
        }
    }

    public Advice {
        ranking = List.copyOf(ranking);
    }

    /** Tries each solver's scheme on the mesh. */
    public static Advice on(Mesh mesh, List<Solver> solvers) {
        if (solvers.stream().anyMatch(solver -> solver.scheme().equals(GradientScheme.EXACT))) {
            throw new InputException("The scheme 'exact' computes nothing, so it cannot be advised. Leave it out.");
        }
        Trials trials = new Trials(mesh);
        List<Trial> done = new ArrayList<>();
        for (Solver solver : solvers) {
            LoggerFactory.getLogger(Advice.class)
                    .atLevel(mesh.dimension() == 3 && mesh.cells() > CELLS_OF_A_WAIT ? Level.INFO : Level.DEBUG)
                    .log("Trying {}, {} of {}", solver.scheme(), done.size() + 1, solvers.size());
            done.add(trials.run(solver));
        }
        List<Ranked> ranking = done.stream()
                .map(trial -> new Ranked(trial, score(trial, done)))
                .sorted(Comparator.comparing((Ranked ranked) -> !ranked.isSafe())
                        .thenComparingDouble(ranked -> ranked.score.orElse(Double.POSITIVE_INFINITY)))
                .toList();
        return new Advice(ranking, trials.layerCells());
    }

    private static OptionalDouble score(Trial trial, List<Trial> all) {
        if (trial.solutionError().isEmpty()) {
            return OptionalDouble.empty();
        }
        List<Function<Trial, OptionalDouble>> errors =
                List.of(Trial::smoothError, Trial::layerError, Trial::solutionError);
        double meanLog = errors.stream()
                .filter(error -> error.apply(trial).isPresent())
                .mapToDouble(error -> {
                    double least = all.stream()
                            .map(error)
                            .flatMapToDouble(OptionalDouble::stream)
                            .min()
                            .orElseThrow();
                    return Math.log(Math.max(FLOOR, error.apply(trial).orElseThrow()) / Math.max(FLOOR, least));
                })
                .average()
                .orElseThrow();
        return OptionalDouble.of(Math.exp(meanLog));
    }

    /** The first of the ranking, unless it has a warning too. */
    public Optional<Ranked> recommended() {
        return ranking.stream().findFirst().filter(Ranked::isSafe);
    }

    /** The recommendation, in a sentence. */
    public String sentence() {
        return recommended()
                .map(best -> "Use " + best.trial.scheme()
                        + ": it is the most accurate of the schemes that pass every trial" + cheaperThan(best) + ".")
                .orElse(
                        "No scheme that was tried is safe on this mesh: mend it where the warnings point, or try others.");
    }

    private String cheaperThan(Ranked best) {
        double stencil = best.trial.stencil().orElseThrow();
        double score = best.score.orElseThrow();
        return ranking.stream()
                .filter(other -> other.isSafe()
                        && other.trial.stencil().orElseThrow() < CHEAPER * stencil
                        && other.score.orElseThrow() < NEARLY_AS_GOOD * score)
                .findFirst()
                .map(other -> ", though " + other.trial.scheme() + " is cheaper, at "
                        + Digits.ratio(other.score.orElseThrow() / score) + " times the error")
                .orElse("");
    }
}
