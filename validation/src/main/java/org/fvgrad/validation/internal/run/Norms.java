package org.fvgrad.validation.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.problems.PosedProblem;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.rows.Measurement;

/** Every norm of an error over every subset, from one pass over the mesh. */
public final class Norms {
    /** The norms of no error at all. */
    static final Norms ZERO = new Norms();

    private final Sums[] kinds = new Sums[Subsets.KINDS];

    /** Starts with no members. */
    Norms() {
        for (int kind = 0; kind < kinds.length; kind++) {
            kinds[kind] = new Sums();
        }
    }

    /** The norms of an error that is given, without its sign, for each cell. */
    public static Norms overCells(Subsets subsets, IntToDoubleFunction error) {
        Mesh mesh = subsets.mesh();
        Norms[] chunks = new Norms[Parallel.chunks(mesh.cells())];
        Parallel.forRange(mesh.cells(), (from, to) -> {
            Norms chunk = new Norms();
            for (int cell = from; cell < to; cell++) {
                chunk.add(subsets, cell, error.applyAsDouble(cell));
            }
            chunks[from / Parallel.CHUNK] = chunk;
        });
        return total(List.of(chunks));
    }

    void add(Subsets subsets, int cell, double error) {
        kinds[subsets.kind(cell)].add(error, subsets.volume(cell));
    }

    static Norms total(List<Norms> chunks) {
        Norms total = new Norms();
        for (Norms chunk : chunks) {
            for (int kind = 0; kind < Subsets.KINDS; kind++) {
                total.kinds[kind].add(chunk.kinds[kind]);
            }
        }
        return total;
    }

    /** The norms over any items that have a size, such as nodes. None of them is at an interface. */
    public static Norms over(
            IntStream items, IntPredicate atBoundary, IntToDoubleFunction size, IntToDoubleFunction error) {
        Norms norms = new Norms();
        items.forEachOrdered(item -> norms.kinds[atBoundary.test(item) ? Subsets.AT_BOUNDARY : 0].add(
                error.applyAsDouble(item), size.applyAsDouble(item)));
        return norms;
    }

    /** The norms of an error that is given for each face of a wall, weighted by its area. */
    static Norms overWalls(Mesh mesh, PosedProblem posed, IntToDoubleFunction error) {
        return over(
                IntStream.range(0, mesh.boundaryFaces()).filter(face -> posed.wallArea(face) > 0),
                face -> true,
                posed::wallArea,
                error);
    }

    /** One norm; 0 for a subset without members. */
    public double of(Subset subset, Norm norm) {
        Sums sums = sums(subset);
        if (sums.count == 0) {
            return 0;
        }
        return switch (norm) {
            case MEAN -> sums.plain / sums.count;
            case L1 -> sums.weighted / sums.weight;
            case L2 -> Math.sqrt(sums.weightedSquares / sums.weight);
            case MAX -> sums.max;
        };
    }

    double max() {
        return of(Subset.ALL, Norm.MAX);
    }

    boolean isFinite() {
        return Double.isFinite(of(Subset.ALL, Norm.L2));
    }

    /** A measurement for each norm of each subset with members. One that is no larger than its floor is exact. */
    public List<Measurement> measurements(Quantity quantity, Floor floor) {
        List<Measurement> measurements = new ArrayList<>();
        for (Subset subset : Subset.values()) {
            if (sums(subset).count > 0) {
                for (Norm norm : Norm.values()) {
                    double error = of(subset, norm);
                    Status status = error <= floor.of(subset, norm) ? Status.EXACT : Status.OK;
                    measurements.add(new Measurement.OfError(quantity, subset, norm, OptionalDouble.of(error), status));
                }
            }
        }
        return measurements;
    }

    private Sums sums(Subset subset) {
        Sums sums = new Sums();
        for (int kind = 0; kind < kinds.length; kind++) {
            if (Subsets.holds(subset, kind)) {
                sums.add(kinds[kind]);
            }
        }
        return sums;
    }

    /** The error that round-off and tolerance explain. */
    @FunctionalInterface
    public interface Floor {
        double of(Subset subset, Norm norm);
    }

    private static final class Sums {
        long count;
        double weight;
        double plain;
        double weighted;
        double weightedSquares;
        double max;

        void add(double error, double size) {
            count++;
            weight += size;
            plain += error;
            weighted += size * error;
            weightedSquares += size * error * error;
            if (error > max) {
                max = error;
            }
        }

        void add(Sums other) {
            count += other.count;
            weight += other.weight;
            plain += other.plain;
            weighted += other.weighted;
            weightedSquares += other.weightedSquares;
            max = Math.max(max, other.max);
        }
    }
}
