package org.fvgrad.grids.internal.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Loops over fixed chunks of a range. The chunks never depend on the number of threads, so neither do the results.
 * The threads are those of the {@link ForkJoinPool} that the caller runs in, or else of the common pool.
 */
public final class Parallel {
    /** The length of a chunk. */
    public static final int CHUNK = 1 << 14;

    private Parallel() {}

    /** Work on the indices from {@code from}, inclusive, to {@code to}, exclusive. */
    @FunctionalInterface
    public interface Range {
        void run(int from, int to);
    }

    /** A number computed from the indices from {@code from}, inclusive, to {@code to}, exclusive. */
    @FunctionalInterface
    public interface RangeValue {
        double of(int from, int to);
    }

    public static int chunks(int size) {
        return (size + CHUNK - 1) / CHUNK;
    }

    public static void forRange(int size, Range body) {
        forEach(chunks(size), chunk -> body.run(chunk * CHUNK, Math.min(size, (chunk + 1) * CHUNK)));
    }

    /** For work that cannot be shared. Java compiles a method that is called for each chunk sooner than one long loop. */
    public static void inOrder(int size, Range body) {
        for (int from = 0; from < size; from += CHUNK) {
            body.run(from, Math.min(size, from + CHUNK));
        }
    }

    /** Adds the chunks' values in their order. */
    public static double sum(int size, RangeValue part) {
        double sum = 0;
        for (double value : perChunk(size, part)) {
            sum += value;
        }
        return sum;
    }

    /** The largest of the chunks' values, or NaN if one is NaN. */
    public static double max(int size, RangeValue part) {
        double max = Double.NEGATIVE_INFINITY;
        for (double value : perChunk(size, part)) {
            max = Math.max(max, value);
        }
        return max;
    }

    /** The largest of sign × x, or NaN if x has one. */
    public static double max(double[] x, double sign) {
        return max(x.length, (from, to) -> {
            double max = Double.NEGATIVE_INFINITY;
            for (int i = from; i < to; i++) {
                // Math.max is a slow call in the quick compiler, so it gets the few values that matter.
                if (!(sign * x[i] <= max)) {
                    max = Math.max(max, sign * x[i]);
                }
            }
            return max;
        });
    }

    /** The largest of some indices; -1 if there is none. */
    public static int max(int[] indices) {
        return (int) Math.max(-1, max(indices.length, (from, to) -> {
            int max = -1;
            for (int i = from; i < to; i++) {
                max = indices[i] > max ? indices[i] : max;
            }
            return max;
        }));
    }

    /** The indices that pass a test, ascending. */
    public static int[] filter(int size, IntPredicate test) {
        IntList[] parts = new IntList[chunks(size)];
        forRange(size, (from, to) -> {
            IntList part = new IntList();
            for (int i = from; i < to; i++) {
                if (test.test(i)) {
                    part.add(i);
                }
            }
            parts[from / CHUNK] = part;
        });
        IntList all = new IntList(Arrays.stream(parts).mapToInt(IntList::size).sum());
        Arrays.stream(parts).forEach(part -> all.addAll(part.shared()));
        return all.shared();
    }

    private static double[] perChunk(int size, RangeValue part) {
        double[] values = new double[chunks(size)];
        forRange(size, (from, to) -> values[from / CHUNK] = part.of(from, to));
        return values;
    }

    /** Runs tasks 0 to count - 1. If some fail, throws what the first of them threw, as a plain loop would. */
    public static void forEach(int count, IntConsumer task) {
        int helpers = count < 2 ? 0 : Math.min(count, threads()) - 1;
        if (helpers == 0) {
            for (int i = 0; i < count; i++) {
                task.accept(i);
            }
            return;
        }
        Tasks tasks = new Tasks(count, task);
        ForkJoinTask<?>[] forked = new ForkJoinTask<?>[helpers];
        for (int i = 0; i < helpers; i++) {
            forked[i] = ForkJoinTask.adapt(tasks).fork();
        }
        tasks.run();
        for (int i = helpers - 1; i >= 0; i--) {
            if (!forked[i].tryUnfork()) {
                forked[i].join();
            }
        }
        tasks.rethrow();
    }

    /** What two jobs gave. */
    public record Both<A, B>(A first, B second) {}

    /** As {@link #both(Supplier, Supplier)} for jobs on so many items, but in turn if those are few. */
    public static <A, B> Both<A, B> both(int size, Supplier<A> first, Supplier<B> second) {
        return size <= CHUNK ? new Both<>(first.get(), second.get()) : both(first, second);
    }

    /**
     * Runs two jobs side by side, to fill the time in which one of them uses a single thread. The caller takes the first,
     * which should be the longer: the thread of the second then helps its loops.
     */
    public static <A, B> Both<A, B> both(Supplier<A> first, Supplier<B> second) {
        List<A> one = new ArrayList<>();
        List<B> other = new ArrayList<>();
        forEach(2, job -> {
            if (job == 0) {
                one.add(first.get());
            } else {
                other.add(second.get());
            }
        });
        return new Both<>(one.get(0), other.get(0));
    }

    /** How many threads share a loop that is started here. */
    public static int threads() {
        ForkJoinPool pool = ForkJoinTask.getPool();
        return pool == null ? Runtime.getRuntime().availableProcessors() : pool.getParallelism();
    }

    private static final class Tasks implements Runnable {
        private final AtomicInteger next = new AtomicInteger();
        private final int count;
        private final IntConsumer task;
        private int firstFailed = Integer.MAX_VALUE;
        private @Nullable Throwable failure;

        Tasks(int count, IntConsumer task) {
            this.count = count;
            this.task = task;
        }

        @Override
        public void run() {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                    task.accept(i);
                } catch (RuntimeException | Error e) {
                    next.set(count);
                    fail(i, e);
                }
            }
        }

        private synchronized void fail(int index, Throwable e) {
            if (index < firstFailed) {
                firstFailed = index;
                failure = e;
            }
        }

        synchronized void rethrow() {
            if (failure instanceof RuntimeException e) {
                throw e;
            }
            if (failure instanceof Error e) {
                throw e;
            }
        }
    }
}
