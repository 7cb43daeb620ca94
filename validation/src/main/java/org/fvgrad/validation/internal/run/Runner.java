package org.fvgrad.validation.internal.run;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MissingProgramException;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.validation.internal.plan.Case;
import org.fvgrad.validation.internal.plan.Experiment;
import org.fvgrad.validation.internal.plan.Footprint;
import org.fvgrad.validation.internal.plan.GridLevel;
import org.fvgrad.validation.internal.plan.Memory;
import org.fvgrad.validation.internal.plan.Plan;
import org.fvgrad.validation.internal.plan.Task;
import org.fvgrad.validation.internal.rows.TaskOutcome;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs tasks mesh by mesh, so that each mesh is made once and then let go. Small meshes run side by side; a large one
 * has the threads and the heap to itself. No result depends on that order.
 */
public final class Runner {
    private static final Logger LOG = LoggerFactory.getLogger(Runner.class);

    /** Up to this many cells, whole meshes side by side keep the threads busier than loops over one mesh do. */
    private static final long SMALL = 300_000;

    /** Meshes this small run first, so that a problem that does not fit its grid shows at once. */
    private static final long TINY = 2_000;

    private final List<Job> jobs = new ArrayList<>();
    private final Dimensions dimensions = new Dimensions();

    /** Checks the grids and reads the mesh files of these tasks, so that bad ones are refused before the work. */
    public Runner(List<Task> tasks) {
        check(tasks);
        byMesh(tasks).forEach(cases -> jobs.add(meshJob(cases)));
        for (Task task : tasks) {
            if (task instanceof Experiment one) {
                jobs.add(new Job(
                        one.cells(), Footprint.SOLVE.polygon(), one.cost(), sink -> sink.accept(one, one.run())));
            }
        }
    }

    /** Refuses a grid that cannot be made, or does not fit its cases or the heap, without making any. */
    public static void check(List<Task> tasks) {
        for (List<Case> cases : byMesh(tasks)) {
            GridLevel grid = cases.get(0).grid();
            grid.dimension().ifPresent(known -> Dimensions.requireFit(cases, known));
            grid.check(footprint(cases));
        }
    }

    private static List<List<Case>> byMesh(List<Task> tasks) {
        return MeshRun.groups(tasks, Case.class, one -> one.grid().key().anyCentre());
    }

    /** The outcomes of all tasks of a plan, in its order. */
    public static List<TaskOutcome> runAll(Plan plan) {
        TaskOutcome[] outcomes = new TaskOutcome[plan.size()];
        new Runner(plan.tasks()).run((task, outcome) -> outcomes[plan.indexOf(task)] = outcome);
        return Arrays.asList(outcomes);
    }

    /** Runs the tasks, once. The sink hears of each as it ends, on any thread. */
    public void run(BiConsumer<Task, TaskOutcome> sink) {
        long share = Memory.available() / 5 / Parallel.threads();
        List<Job> small = new ArrayList<>();
        List<Job> large = new ArrayList<>();
        for (Job job : jobs) {
            boolean fits = job.cells > 0 && job.cells <= SMALL && job.cells * job.bytesPerCell <= share;
            (fits ? small : large).add(job);
        }
        // The longest first, so that no thread is left alone with one at the end.
        small.sort(Comparator.comparing((Job job) -> job.cells > TINY).thenComparingLong(job -> -job.cost));
        large.sort(Comparator.comparingLong(job -> job.cells));
        Parallel.forEach(small.size(), index -> small.get(index).work.run(sink));
        large.forEach(job -> job.work.run(sink));
    }

    private static Footprint footprint(List<Case> cases) {
        return cases.stream().map(Case::footprint).reduce(Footprint.NONE, Footprint::max);
    }

    private Job meshJob(List<Case> cases) {
        GridLevel grid = cases.get(0).grid();
        Footprint work = footprint(cases);
        long cost = Task.costOf(cases);
        if (grid.files().isEmpty()) {
            Supplier<Mesh> maker = isWorthMakingEarly(grid) ? makeEarly(grid) : grid::mesh;
            return new Job(grid.cells(), grid.bytesPerCell(work), cost, sink -> makeAndRun(maker, cases, sink));
        }
        Mesh mesh = grid.mesh(work);
        dimensions.admit(cases, mesh);
        // A heap that cannot hold all the files' meshes until their turns has them read again.
        SoftReference<Mesh> kept = new SoftReference<>(mesh);
        return new Job(
                mesh.cells(),
                work.on(mesh),
                cost,
                sink -> runOn(Objects.requireNonNullElseGet(kept.get(), grid::mesh), cases, sink));
    }

    /** Gmsh keeps to one thread, so a large job would leave the others idle while it waits for its mesh. */
    private static boolean isWorthMakingEarly(GridLevel grid) {
        return grid.name().startsWith(GridFamily.GMSH.name()) && grid.cells() > SMALL && grid.cells() < 4 * SMALL;
    }

    private Supplier<Mesh> makeEarly(GridLevel grid) {
        AtomicReference<SoftReference<Mesh>> made = new AtomicReference<>(new SoftReference<>(null));
        jobs.add(new Job(SMALL, 0, Long.MAX_VALUE, sink -> {
            try {
                made.set(new SoftReference<>(grid.mesh()));
            } catch (MissingProgramException e) {
                LOG.debug("{} will be skipped in its turn", grid.name(), e);
            }
        }));
        return () -> Objects.requireNonNullElseGet(
                made.getAndSet(new SoftReference<>(null)).get(), grid::mesh);
    }

    private void makeAndRun(Supplier<Mesh> maker, List<Case> cases, BiConsumer<Task, TaskOutcome> sink) {
        Mesh mesh;
        try {
            mesh = maker.get();
        } catch (MissingProgramException e) {
            cases.forEach(one -> sink.accept(one, Failures.skipped(one, e)));
            return;
        }
        dimensions.admit(cases, mesh);
        runOn(mesh, cases, sink);
    }

    private static void runOn(Mesh mesh, List<Case> cases, BiConsumer<Task, TaskOutcome> sink) {
        for (List<Case> alike :
                MeshRun.groups(cases, Case.class, one -> one.grid().key())) {
            GridLevel grid = alike.get(0).grid();
            LOG.debug("{} level {}: {} cells, {} cases", grid.name(), grid.level(), mesh.cells(), alike.size());
            new MeshRun(grid.key().centre().map(mesh::withCentres).orElse(mesh), sink::accept).run(alike);
        }
    }

    private record Job(long cells, long bytesPerCell, long cost, Work work) {}

    @FunctionalInterface
    private interface Work {
        void run(BiConsumer<Task, TaskOutcome> sink);
    }
}
