package org.fvgrad.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;

/**
 * Whole solves of fvgrad and of OpenFOAM in turn. Both read the same binary case, have the same cores, and write the
 * solution and its gradient. Ratios are taken within each round.
 */
public final class BesideOpenFoam {
    private static final long PAUSE_MILLIS = 5000;

    private final GridFamily family;
    private final Problem problem;
    private final String compact;
    private final Scratch scratch;

    private interface Program {
        Run run() throws IOException, InterruptedException;
    }

    private record Contender(String name, Program program) {}

    private BesideOpenFoam(GridFamily family, Problem problem, String compact, Scratch scratch) {
        this.family = family;
        this.problem = problem;
        this.compact = compact;
        this.scratch = scratch;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        int rounds = Sample.argument(args, 0, 3);
        int coarser = Sample.argument(args, 1, 0);
        try (Scratch scratch = new Scratch()) {
            new BesideOpenFoam(GridFamily.PERTURBED, Problems.HARMONIC, "TG(2)", scratch).compare(9 - coarser, rounds);
        }
        try (Scratch scratch = new Scratch()) {
            new BesideOpenFoam(GridFamily.named("perturbed-3d-tet"), Problems.parse("harmonic-3d"), "TG(1)", scratch)
                    .compare(5 - coarser, rounds);
        }
    }

    private void compare(int level, int rounds) throws IOException, InterruptedException {
        FoamCase foam = caseAt(level);
        foam.decompose();
        Run first = foam.solve(1);
        double error = foam.meanError(first);
        Sample.print(
                "%n%s on %s level %d, median (range) of %d rounds. OpenFOAM takes %d correctors, and its mean error is %.2e.",
                problem, family, level, rounds, FoamCase.correctors(first), error);
        Map<Integer, FoamCase> cases = new HashMap<>(Map.of(level, foam));
        int forCompact = coarsestWithin(error, compact, level, cases);
        int forAuto = coarsestWithin(error, "AUTO", level, cases);
        for (int cores : new int[] {2, 1}) {
            List<Contender> contenders =
                    new ArrayList<>(List.of(new Contender("laplacianFoam", () -> foam.solve(cores))));
            for (String scheme : List.of(compact, "AUTO")) {
                int enough = scheme.equals(compact) ? forCompact : forAuto;
                FoamCase coarse = Objects.requireNonNull(cases.get(enough));
                contenders.add(new Contender(scheme, () -> solve(foam, scheme, cores)));
                contenders.add(new Contender(scheme + ", level " + enough, () -> solve(coarse, scheme, cores)));
            }
            race(cores + " core(s)", contenders, rounds);
        }
    }

    /** The coarsest level on which a scheme has at most this error, or else the finest. Its case is added to the others. */
    private int coarsestWithin(double error, String scheme, int finest, Map<Integer, FoamCase> cases)
            throws IOException, InterruptedException {
        for (int level = 1; level < finest; level++) {
            FoamCase coarse = cases.containsKey(level) ? cases.get(level) : caseAt(level);
            cases.put(level, coarse);
            if (solve(coarse, scheme, 2).meanError() <= error) {
                return level;
            }
        }
        return finest;
    }

    private FoamCase caseAt(int level) throws IOException, InterruptedException {
        Mesh mesh = family.level(level);
        return new FoamCase(
                scratch.resolve("case-" + level),
                mesh,
                problem.on(mesh).exact().orElseThrow().values());
    }

    private Run solve(FoamCase foam, String scheme, int cores) throws IOException, InterruptedException {
        Path result = scratch.resolve("result.vtu");
        // Like OpenFOAM, which writes into a new folder, and so need not free the last result first.
        Files.deleteIfExists(result);
        String options = "solve --format json --arrays phi,gradient --problem " + problem + " --scheme " + scheme;
        return Run.on(
                cores, Run.launcher(options, "--grid", foam.folder().toString(), "-o", result.toString()), Map.of());
    }

    /**
     * Each program runs twice: after a pause, and at once again. A virtual machine may hand idle memory back to its
     * host, and fetching it costs the first run a second or more.
     */
    private static void race(String title, List<Contender> contenders, int rounds)
            throws IOException, InterruptedException {
        List<List<Run>> afterPause = new ArrayList<>();
        List<List<Run>> warm = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            afterPause.add(new ArrayList<>());
            warm.add(new ArrayList<>());
            for (Contender contender : contenders) {
                Thread.sleep(PAUSE_MILLIS);
                afterPause.get(round).add(contender.program.run());
                warm.get(round).add(contender.program.run());
            }
        }
        print(title + ", warm", contenders, warm);
        print(title + ", after a pause", contenders, afterPause);
    }

    private static void print(String title, List<Contender> contenders, List<List<Run>> results) {
        String line = "%-26s %-21s %-19s %9s %12s %11s";
        Sample.print("%n" + line, title, "seconds", "of OpenFOAM's time", "peak MiB", "bytes a cell", "mean error");
        for (int i = 0; i < contenders.size(); i++) {
            Sample seconds = new Sample();
            Sample ratio = new Sample();
            Sample memory = new Sample();
            for (List<Run> runs : results) {
                seconds.add(runs.get(i).seconds());
                ratio.add(runs.get(i).seconds() / runs.get(0).seconds());
                memory.add(runs.get(i).mebibytes());
            }
            Run first = results.get(0).get(i);
            // Of OpenFOAM's two processes, the peak is that of the larger.
            Sample.print(
                    line,
                    contenders.get(i).name,
                    seconds,
                    ratio,
                    Math.round(memory.median()),
                    i == 0 ? "" : Math.round((1 << 20) * memory.median() / first.number("\"cells")),
                    i == 0 ? "" : Sample.scientific(first.meanError()));
        }
    }
}
