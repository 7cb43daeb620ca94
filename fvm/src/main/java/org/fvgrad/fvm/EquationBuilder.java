package org.fvgrad.fvm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.fvgrad.fvm.internal.terms.Conduction;
import org.fvgrad.fvm.internal.terms.Load;
import org.fvgrad.fvm.internal.terms.Terms;
import org.fvgrad.fvm.internal.terms.VolumeFlux;
import org.fvgrad.fvm.internal.terms.Wall;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.ScalarFunction;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Collects the terms of an {@link Equation}. Unless they are set, Γ is 1 and u, c and f are 0. Every boundary face
 * needs exactly one condition: none is assumed.
 */
public final class EquationBuilder {
    private final Mesh mesh;
    private final List<Conduction> diffusivities =
            new ArrayList<>(List.<Conduction>of(Diffusivity.isotropic(1)::times));
    private final @Nullable BoundaryCondition[] conditions;
    private @Nullable BoundaryCondition otherwise;
    private int @Nullable [] zones;
    private Flow flow = Flow.NONE;
    private double @Nullable [] source;
    private double @Nullable [] reaction;
    private @Nullable VectorField exactGradient;

    EquationBuilder(Mesh mesh) {
        this.mesh = mesh;
        conditions = new BoundaryCondition[mesh.boundaryFaces()];
    }

    /** Sets a constant Γ outside the regions. */
    public EquationBuilder diffusivity(double value) {
        return diffusivity(Diffusivity.isotropic(value));
    }

    /** Sets Γ outside the regions. */
    public EquationBuilder diffusivity(Diffusivity diffusivity) {
        diffusivities.set(0, diffusivity::times);
        return this;
    }

    /**
     * Gives some cells a Γ of their own, which may jump at their edge. A later region takes cells from an earlier one.
     * Gradient stencils do not reach across the edge, and a piecewise linear solution is exact.
     */
    public EquationBuilder region(IntPredicate cells, Diffusivity diffusivity) {
        int[] labels = zones == null ? new int[mesh.cells()] : zones.clone();
        for (int cell = 0; cell < labels.length; cell++) {
            if (cells.test(cell)) {
                labels[cell] = diffusivities.size();
            }
        }
        zones = labels;
        diffusivities.add(diffusivity::times);
        return this;
    }

    /** Sets u. */
    public EquationBuilder flow(Flow flow) {
        this.flow = flow;
        return this;
    }

    /** Sets f, which is taken at the cell centres. */
    public EquationBuilder source(ScalarFunction f) {
        source = checked("source", atCentres(f));
        return this;
    }

    /** Sets f, per unit area, by a value for each cell. */
    public EquationBuilder source(double[] perCell) {
        source = checked("source", perCell.clone());
        return this;
    }

    /** Sets c, which is taken at the cell centres. A positive c consumes φ. */
    public EquationBuilder reaction(ScalarFunction c) {
        return reaction(atCentres(c));
    }

    /** Sets c by a value for each cell. */
    public EquationBuilder reaction(double[] perCell) {
        reaction = Arrays.stream(checked("reaction", perCell)).allMatch(c -> c == 0) ? null : perCell.clone();
        return this;
    }

    /** Sets the condition on one of the mesh's {@linkplain Mesh#boundaries boundaries}. */
    public EquationBuilder boundary(String name, BoundaryCondition condition) {
        boundaryNamed(mesh, name).members().forEach(face -> boundaryFace(face, condition));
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
        double[] data = new double[conditions.length];
        for (int face = 0; face < conditions.length; face++) {
            BoundaryCondition condition = conditions[face] == null ? otherwise : conditions[face];
            if (condition == null) {
                throw missingCondition(face);
            }
            int point = mesh.cells() + face;
            data[face] = condition.datumAt(mesh.x(point), mesh.y(point));
            walls.add(condition.at(mesh.x(point), mesh.y(point)));
        }
        double[] f = source == null ? new double[mesh.cells()] : source;
        VolumeFlux volumes = flow.equals(Flow.NONE) ? null : flow::through;
        return new Equation(
                new Terms(mesh, List.copyOf(diffusivities), zones, volumes, reaction, walls),
                new Load(f, data, exactGradient));
    }

    static MeshGroup boundaryNamed(Mesh mesh, String name) {
        return mesh.boundaries().stream()
                .filter(group -> group.name().equals(name))
                .findFirst()
                .orElseGet(() -> Names.find("boundary", name, mesh.boundaries(), MeshGroup::name));
    }

    private InputException missingCondition(int face) {
        String names = mesh.boundaries().stream()
                .filter(group -> group.contains(face))
                .map(MeshGroup::name)
                .collect(Collectors.joining("' and '"));
        return new InputException("The boundary '" + names + "' has no condition on "
                + mesh.describe(mesh.cells() + face) + ". Give it one, or give one for all other boundaries.");
    }

    private double[] atCentres(ScalarFunction function) {
        double[] values = new double[mesh.cells()];
        Parallel.forRange(values.length, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                values[cell] = function.at(mesh.x(cell), mesh.y(cell));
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
