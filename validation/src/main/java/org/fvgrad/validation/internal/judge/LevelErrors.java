package org.fvgrad.validation.internal.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.SymmetryAxis;
import org.fvgrad.grids.internal.results.Places;
import org.fvgrad.grids.internal.results.Rounding;
import org.fvgrad.grids.internal.results.Values;
import org.fvgrad.problems.Field;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.rows.Measurement;
import org.fvgrad.validation.internal.rows.Measurement.OfError;
import org.fvgrad.validation.internal.run.Norms;
import org.fvgrad.validation.internal.run.Subsets;

/** How far one level is from the exact solution, and how much of that the digits in its file explain. */
public final class LevelErrors {
    /** An error below this share of the solution's spread everywhere is that of an iteration, or round-off. */
    private static final double CONVERGED = 1e-9;
    /** An error is lost in the digits if it is within so many times the largest rounding: one unit of the last. */
    private static final double MARGIN = 2;

    private final GivenLevel level;
    private final Field exact;
    private final Optional<SymmetryAxis> turnedAbout;
    private final Answer answer;
    private final double[] errors;
    private final double[] noise;
    private final double spread;

    /** @param levelIsFree whether the problem fixes φ only up to a constant, which then is no error */
    LevelErrors(GivenLevel level, Field exact, boolean levelIsFree, Optional<SymmetryAxis> turnedAbout) {
        this.turnedAbout = turnedAbout;
        this.level = level;
        this.exact = exact;
        Places places = level.places();
        answer = new Answer(exact, places);
        errors = new double[places.count()];
        Arrays.setAll(errors, place -> level.values().get(place) - answer.value(place));
        if (levelIsFree) {
            double offset = Following.mean(places, turnedAbout, place -> errors[place]);
            Arrays.setAll(errors, place -> errors[place] - offset);
        }
        DoubleSummaryStatistics range =
                IntStream.range(0, errors.length).mapToDouble(answer::value).summaryStatistics();
        spread = range.getMax() - range.getMin();
        noise = new double[errors.length];
        Rounding rounding = level.values().rounding();
        boolean placesRounded = rounding.covers(roundingOf(places));
        Arrays.setAll(noise, place -> {
            double shift = 0;
            for (int axis = 0; axis < places.dimension(); axis++) {
                shift += Math.abs(answer.slope(place, axis))
                        * (placesRounded ? rounding : Rounding.NONE).of(places.coordinate(place, axis));
            }
            return MARGIN * rounding.of(level.values().get(place)) + (Double.isFinite(shift) ? shift : 0);
        });
    }

    /** That of the coordinates in the file, which for a mesh are those of its nodes. */
    public static Rounding roundingOf(Places places) {
        return Rounding.of(places.mesh()
                .map(mesh -> IntStream.range(0, mesh.nodes()).mapToDouble(mesh::nodeX))
                .orElseGet(() -> IntStream.range(0, places.count()).mapToDouble(row -> places.coordinate(row, 0)))
                .toArray());
    }

    public GivenLevel level() {
        return level;
    }

    public Answer answer() {
        return answer;
    }

    /** The values less the exact ones, in the cells of the level's canvas. */
    public double[] inCells() {
        return level.inCells(errors, level.places());
    }

    /** Whether nothing but round-off and a tight tolerance is left. */
    public boolean isExact() {
        return Arrays.stream(errors).allMatch(error -> Math.abs(error) <= CONVERGED * spread)
                || IntStream.range(0, errors.length)
                        .allMatch(place -> Math.abs(errors[place]) <= 100 * Math.ulp(answer.value(place)));
    }

    /** The error that the digits explain, in a norm over all places. */
    public double noise(Norm norm) {
        return over(level.places(), IntStream.range(0, noise.length), place -> noise[place])
                .of(Subset.ALL, norm);
    }

    /**
     * The yardstick of second order: how far linear interpolation of the exact solution midway to a neighbouring cell
     * can miss, in the mean or the largest norm. It is 0 without a canvas.
     */
    public double interpolationError(Norm norm) {
        Mesh mesh = level.canvas().orElse(null);
        if (mesh == null) {
            return 0;
        }
        Answer there = level.places().kind() == Places.Kind.CELLS ? answer : new Answer(exact, Places.cells(mesh));
        return Norms.over(IntStream.range(0, mesh.cells()), cell -> false, mesh::volume, cell -> {
                    double most = 0;
                    for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                        int other = mesh.across(side) < mesh.cells() ? mesh.across(side) : cell;
                        double bend = 0;
                        for (int axis = 0; axis < mesh.dimension(); axis++) {
                            bend += (there.slope(other, axis) - there.slope(cell, axis))
                                    * (mesh.coordinate(other, axis) - mesh.coordinate(cell, axis));
                        }
                        most = Math.abs(bend) > most ? Math.abs(bend) : most;
                    }
                    return most / 8;
                })
                .of(Subset.ALL, norm);
    }

    /** The mean of the error with its sign, and the mean distance from that. */
    public double[] offsetAndRest() {
        double offset = Arrays.stream(errors).average().orElseThrow();
        return new double[] {
            offset,
            Arrays.stream(errors)
                    .map(error -> Math.abs(error - offset))
                    .average()
                    .orElseThrow()
        };
    }

    /** The length of the error of the solver's own gradient, at its places; empty where the exact one is infinite. */
    public Optional<double[]> ofGradient() {
        return level.given()
                .gradient()
                .map(this::lengths)
                .filter(lengths -> Arrays.stream(lengths).allMatch(Double::isFinite));
    }

    private double[] lengths(Values gradient) {
        Places places = gradient.places();
        Answer there = places.equals(level.places()) ? answer : new Answer(exact, places);
        return IntStream.range(0, places.count())
                .mapToDouble(place -> {
                    double length = 0;
                    for (int axis = 0; axis < places.dimension(); axis++) {
                        length = Math.hypot(length, gradient.get(place, axis) - there.slope(place, axis));
                    }
                    return length;
                })
                .toArray();
    }

    List<Measurement> measurements() {
        boolean isExact = isExact();
        List<Measurement> all = measure(
                Quantity.SOLUTION,
                level.places(),
                place -> Math.abs(errors[place]),
                place -> isExact ? Math.abs(errors[place]) : noise[place]);
        ofGradient().ifPresent(lengths -> {
            Values gradient = level.given().gradient().orElseThrow();
            double most = Arrays.stream(lengths).max().orElseThrow();
            // An exact solution may well have a poor gradient.
            double settled = isExact && most <= 100 * CONVERGED * spread / level.h() ? most : 0;
            all.addAll(measure(
                    Quantity.SOLUTION_GRADIENT,
                    gradient.places(),
                    place -> lengths[place],
                    place -> settled
                            + MARGIN
                                    * IntStream.range(0, gradient.components())
                                            .mapToDouble(
                                                    axis -> gradient.rounding().of(gradient.get(place, axis)))
                                            .sum()));
        });
        return all;
    }

    private List<Measurement> measure(
            Quantity quantity, Places places, IntToDoubleFunction error, IntToDoubleFunction floor) {
        Norms norms;
        Norms floors;
        if (places.kind() == Places.Kind.CELLS) {
            Subsets subsets = new Subsets(places.mesh().orElseThrow()).about(turnedAbout);
            norms = Norms.overCells(subsets, error);
            floors = Norms.overCells(subsets, floor);
        } else {
            norms = over(places, IntStream.range(0, places.count()), error);
            floors = over(places, IntStream.range(0, places.count()), floor);
        }
        if (!Double.isFinite(norms.of(Subset.ALL, Norm.L2))) {
            throw new InputException(level.given().name() + ": the error of '"
                    + level.values().name() + "' is too large to compute with. The run has diverged.");
        }
        List<Measurement> all = new ArrayList<>(norms.measurements(quantity, floors::of));
        // A table does not say where its boundary is.
        all.removeIf(one -> places.mesh().isEmpty() && ((OfError) one).subset() != Subset.ALL);
        for (MeshGroup boundary : places.mesh().map(Mesh::boundaries).orElse(List.of())) {
            if (!boundary.name().equals(MeshGroup.UNTAGGED)) {
                int[] along = along(boundary, places);
                Norms own = over(places, Arrays.stream(along), floor);
                over(places, Arrays.stream(along), error).measurements(quantity, own::of).stream()
                        .map(OfError.class::cast)
                        .filter(one -> one.subset() == Subset.BOUNDARY)
                        .forEach(one -> all.add(one.along(boundary.name())));
            }
        }
        return all;
    }

    private Norms over(Places places, IntStream some, IntToDoubleFunction error) {
        Mesh mesh = places.mesh().orElse(null);
        boolean nodes = places.kind() == Places.Kind.NODES;
        return Norms.over(
                some,
                place -> mesh != null && (nodes ? mesh.isBoundaryNode(place) : mesh.isBoundaryCell(place)),
                Following.sizes(places, turnedAbout),
                error);
    }

    /** The cells or the nodes of a boundary's faces. */
    private static int[] along(MeshGroup boundary, Places places) {
        Mesh mesh = places.mesh().orElseThrow();
        return boundary.members()
                .flatMap(face -> {
                    int cell = mesh.boundaryCell(face);
                    int side = mesh.boundarySide(face);
                    return places.kind() == Places.Kind.CELLS
                            ? IntStream.of(cell)
                            : IntStream.range(0, mesh.sideNodes(cell, side)).map(i -> mesh.sideNode(cell, side, i));
                })
                .distinct()
                .toArray();
    }
}
