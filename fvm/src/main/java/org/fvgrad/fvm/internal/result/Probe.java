package org.fvgrad.fvm.internal.result;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import org.fvgrad.fvm.internal.terms.Terms;
import org.fvgrad.fvm.internal.terms.Zone;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SpatialFunction;
import org.fvgrad.grids.internal.PointLocation;
import org.fvgrad.grids.internal.support.Vector3;

/** Reads a solution at any position, to second order. */
public final class Probe {
    private final Terms terms;
    private final Mesh mesh;
    private final double[] values;
    private final VectorField gradient;
    private final IntFunction<Optional<SpatialFunction>> givenValue;

    /** @param givenValue for a boundary face, the value that a probe reads in place of an extrapolation */
    public Probe(
            Terms terms, double[] values, VectorField gradient, IntFunction<Optional<SpatialFunction>> givenValue) {
        this.terms = terms;
        mesh = terms.mesh();
        this.values = values;
        this.gradient = gradient;
        this.givenValue = givenValue;
    }

    /** The value on each side of the contacts at the position, from the lowest x, then y, then z; elsewhere, one value. */
    public double[] sides(Vector3 position) {
        int[] all = PointLocation.of(mesh, position.x, position.y, position.z);
        Set<Integer> contacts = terms.joints().resistance().keySet();
        if (contacts.isEmpty() || all.length == 1) {
            return new double[] {at(position, all)};
        }
        return ContactSides.round(mesh, Arrays.stream(all).map(this::cellOf).toArray(), contacts).stream()
                .map(side -> Arrays.stream(all)
                        .filter(point -> side.contains(cellOf(point)))
                        .toArray())
                .filter(points -> points.length > 0)
                .mapToDouble(points -> at(position, points))
                .toArray();
    }

    /** The mean of what the cells or faces at the position give. Those that know the value there prevail. */
    private double at(Vector3 position, int[] all) {
        OptionalDouble given = Arrays.stream(all)
                .filter(point -> point >= mesh.cells())
                .mapToObj(point -> givenValue.apply(point - mesh.cells()))
                .flatMap(Optional::stream)
                .mapToDouble(value -> value.at(position.x, position.y, position.z))
                .filter(Double::isFinite)
                .average();
        if (given.isPresent()) {
            return given.getAsDouble();
        }
        int[] points = having(Zone.Role.HELD, all)
                .or(() -> having(Zone.Role.LIVE, all))
                .orElse(all);
        return Arrays.stream(points)
                        .mapToDouble(point -> extrapolated(point, points, position))
                        .sum()
                / points.length;
    }

    private Optional<int[]> having(Zone.Role role, int[] points) {
        return Optional.of(Arrays.stream(points)
                        .filter(point -> terms.is(role, cellOf(point)))
                        .toArray())
                .filter(some -> some.length > 0);
    }

    private int cellOf(int point) {
        return point < mesh.cells() ? point : mesh.boundaryCell(point - mesh.cells());
    }

    /** The trapezoid rule, with the mean gradient of the zone standing for that at the position. */
    private double extrapolated(int point, int[] points, Vector3 position) {
        int cell = cellOf(point);
        Vector3 step = new Vector3().set(position).subtract(new Vector3().setPoint(mesh, point));
        double there = Arrays.stream(points)
                .map(this::cellOf)
                .filter(other -> terms.label(other) == terms.label(cell))
                .mapToDouble(other -> rise(other, step))
                .average()
                .orElseThrow();
        return values[point] + (rise(cell, step) + there) / 2;
    }

    private double rise(int cell, Vector3 step) {
        return gradient.x(cell) * step.x + gradient.y(cell) * step.y + gradient.z(cell) * step.z;
    }
}
