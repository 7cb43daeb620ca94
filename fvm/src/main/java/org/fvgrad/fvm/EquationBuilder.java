package org.fvgrad.fvm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fvgrad.fvm.internal.flow.VolumeFlux;
import org.fvgrad.fvm.internal.terms.BoundaryNames;
import org.fvgrad.fvm.internal.terms.Load;
import org.fvgrad.fvm.internal.terms.Terms;
import org.fvgrad.fvm.internal.terms.Wall;
import org.fvgrad.fvm.internal.terms.Zone;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.ScalarFunction;
import org.fvgrad.grids.SpatialFunction;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Collects the terms of an {@link Equation}. Unless they are set, Γ is 1 and u, c and f are 0. Every boundary face
 * needs exactly one condition: none is assumed.
 */
public final class EquationBuilder {
    private final Mesh mesh;
    private final BoundaryNames names;
    private final List<Zone> zones = new ArrayList<>();
    private final List<Held> held = new ArrayList<>();
    private final @Nullable BoundaryCondition[] conditions;
    private @Nullable BoundaryCondition otherwise;
    private int @Nullable [] labels;
    private @Nullable VolumeFlux flow;
    private double @Nullable [] source;
    private double @Nullable [] reaction;
    private @Nullable VectorField exactGradient;

    private record Held(List<Integer> cells, SpatialFunction value) {}

    EquationBuilder(Mesh mesh) {
        this.mesh = mesh;
        names = new BoundaryNames(mesh);
        zones.add(live(Diffusivity.isotropic(1)));
        conditions = new BoundaryCondition[mesh.boundaryFaces()];
    }

    /** Sets a constant Γ outside the regions. */
    public EquationBuilder diffusivity(double value) {
        return diffusivity(Diffusivity.isotropic(value));
    }

    /** Sets Γ outside the regions. */
    public EquationBuilder diffusivity(Diffusivity diffusivity) {
        zones.set(0, live(diffusivity));
        return this;
    }

    private Zone live(Diffusivity diffusivity) {
        return new Zone(diffusivity.on(mesh), Zone.Role.LIVE);
    }

    /**
     * Gives some cells a Γ of their own, which may jump at their edge. A later region takes cells from an earlier one.
     * The value on each face of the edge is an unknown, and a piecewise linear solution is exact.
     */
    public EquationBuilder region(IntPredicate cells, Diffusivity diffusivity) {
        return region(IntStream.range(0, mesh.cells()).filter(cells).toArray(), diffusivity);
    }

    /** The same for a list of cells, which is quicker where there are many regions. */
    public EquationBuilder region(int[] cells, Diffusivity diffusivity) {
        int[] changed = labels == null ? new int[mesh.cells()] : labels;
        for (int cell : existing(cells)) {
            changed[cell] = zones.size();
        }
        labels = changed;
        zones.add(live(diffusivity));
        return this;
    }

    /** Holds φ at a given value in some cells, up to their edge. A later call takes cells from an earlier one. */
    public EquationBuilder held(int[] cells, ScalarFunction value) {
        return held(cells, (SpatialFunction) value);
    }

    /** Holds φ at a given function of x, y and z in some cells, up to their edge. */
    public EquationBuilder held(int[] cells, SpatialFunction value) {
        held.add(new Held(Arrays.stream(existing(cells)).distinct().boxed().toList(), value));
        return this;
    }

    private int[] existing(int[] cells) {
        for (int cell : cells) {
            if (cell < 0 || cell >= mesh.cells()) {
                throw new InputException(
                        "A region has cell " + cell + ", but they run from 0 to " + (mesh.cells() - 1) + ".");
            }
        }
        return cells;
    }

    /** Sets u. */
    public EquationBuilder flow(Flow flow) {
        this.flow = flow.on(mesh);
        return this;
    }

    /** Sets f, which is taken at the cell centres. */
    public EquationBuilder source(ScalarFunction f) {
        source = checked("source", atCentres(f));
        return this;
    }

    /** Sets f as a function of x, y and z. */
    public EquationBuilder source(SpatialFunction f) {
        source = checked("source", atCentres(f));
        return this;
    }

    /** Sets f, per unit volume, by a value for each cell. */
    public EquationBuilder source(double[] perCell) {
        source = checked("source", perCell.clone());
        return this;
    }

    /** Sets c, which is taken at the cell centres. A positive c consumes φ. */
    public EquationBuilder reaction(ScalarFunction c) {
        return reaction(atCentres(c));
    }

    /** Sets c as a function of x, y and z. */
    public EquationBuilder reaction(SpatialFunction c) {
        return reaction(atCentres(c));
    }

    /** Sets c by a value for each cell. */
    public EquationBuilder reaction(double[] perCell) {
        reaction = Arrays.stream(checked("reaction", perCell)).allMatch(c -> c == 0) ? null : perCell.clone();
        return this;
    }

    /** Sets the condition on one of the mesh's {@linkplain Mesh#boundaries boundaries}. */
    public EquationBuilder boundary(String name, BoundaryCondition condition) {
        names.find(name).members().forEach(face -> boundaryFace(face, condition));
        return this;
    }

    /** Sets the condition on one boundary face. */
    public EquationBuilder boundaryFace(int face, BoundaryCondition condition) {
        if (conditions[face] != null) {
            throw new InputException(
                    "There are two conditions on " + mesh.describe(mesh.cells() + face) + ". Keep one of them.");
        }
        conditions[face] = condition;
        return this;
    }

    /** Sets the condition on every boundary face that has none of its own. */
    public EquationBuilder otherBoundaries(BoundaryCondition condition) {
        otherwise = condition;
        return this;
    }

    /** Gives the gradient of the exact solution, which the scheme {@code exact} needs. */
    public EquationBuilder exactGradient(VectorField gradient) {
        requireOneACell("exact gradient", gradient.size());
        if (gradient.dimension() != mesh.dimension()) {
            throw new InputException("The exact gradient has " + gradient.dimension() + " components. Give "
                    + mesh.dimension() + ", as the mesh has.");
        }
        exactGradient = gradient;
        return this;
    }

    /**
     * Checks the terms on every face, and builds the equation.
     *
     * @throws InputException if a face has no condition, a term is invalid, or the problem has no unique solution
     */
    public Equation build() {
        List<Wall> walls = new ArrayList<>(conditions.length);
        List<BoundaryCondition> all = new ArrayList<>(conditions.length);
        double[] data = new double[conditions.length];
        for (int face = 0; face < conditions.length; face++) {
            BoundaryCondition condition = conditions[face] == null ? otherwise : conditions[face];
            if (condition == null) {
                throw missingCondition(face);
            }
            data[face] = condition.datumAt(mesh, mesh.cells() + face);
            walls.add(condition.at(mesh, mesh.cells() + face, data[face]));
            all.add(condition);
        }
        double[] f = source == null ? new double[mesh.cells()] : held.isEmpty() ? source : source.clone();
        List<Zone> parts = new ArrayList<>(zones);
        int[] partOf = labels != null ? labels.clone() : held.isEmpty() ? null : new int[mesh.cells()];
        Map<Integer, SpatialFunction> values = partOf == null ? Map.of() : hold(parts, partOf, f);
        return new Equation(
                new Terms(mesh, parts, partOf, flow, reaction, walls),
                new Load(f, data, values, exactGradient),
                all,
                names);
    }

    /** Moves the held cells to zones of their own, and puts their values in the place of their sources. */
    private Map<Integer, SpatialFunction> hold(List<Zone> parts, int[] partOf, double[] f) {
        Map<Integer, SpatialFunction> values = new HashMap<>();
        for (Held one : held) {
            Map<Integer, Integer> moved = new HashMap<>();
            one.cells.forEach(cell -> {
                partOf[cell] = moved.computeIfAbsent(partOf[cell], label -> {
                    values.put(parts.size(), one.value);
                    parts.add(new Zone(parts.get(label).diffusivity(), Zone.Role.HELD));
                    return parts.size() - 1;
                });
                f[cell] = one.value.at(mesh.x(cell), mesh.y(cell), mesh.z(cell));
            });
        }
        checked("held value", f);
        return values;
    }

    private InputException missingCondition(int face) {
        String list = mesh.boundaries().stream()
                .filter(group -> group.contains(face))
                .map(MeshGroup::name)
                .collect(Collectors.joining("' and '"));
        return new InputException("The boundary '" + list + "' has no condition on "
                + mesh.describe(mesh.cells() + face) + ". Give it one, or give one for all other boundaries.");
    }

    private double[] atCentres(SpatialFunction function) {
        double[] values = new double[mesh.cells()];
        Parallel.forRange(values.length, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                values[cell] = function.at(mesh.x(cell), mesh.y(cell), mesh.z(cell));
            }
        });
        return values;
    }

    private double[] checked(String term, double[] perCell) {
        requireOneACell(term, perCell.length);
        for (int cell = 0; cell < perCell.length; cell++) {
            if (!Double.isFinite(perCell[cell])) {
                throw new InputException(
                        "The " + term + " is not finite in " + mesh.describe(cell) + ". Check it there.");
            }
        }
        return perCell;
    }

    private void requireOneACell(String term, int length) {
        if (length != mesh.cells()) {
            throw new InputException(
                    "The " + term + " has " + length + " values. Give one for each of the " + mesh.cells() + " cells.");
        }
    }
}
