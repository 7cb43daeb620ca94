package org.fvgrad.fvm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fvgrad.fvm.internal.domain.Joints;
import org.fvgrad.fvm.internal.domain.Rings;
import org.fvgrad.fvm.internal.flow.VolumeFlux;
import org.fvgrad.fvm.internal.statement.BoundaryNames;
import org.fvgrad.fvm.internal.statement.CellTerm;
import org.fvgrad.fvm.internal.statement.Partition;
import org.fvgrad.fvm.internal.statement.StatedEquation;
import org.fvgrad.fvm.internal.statement.WallLaw;
import org.fvgrad.fvm.internal.terms.Wall;
import org.fvgrad.fvm.internal.terms.Zone;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.ScalarFunction;
import org.fvgrad.grids.SpatialFunction;
import org.fvgrad.grids.SymmetryAxis;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Collects the terms of an {@link Equation}. Unless they are set, Γ and C are 1 and u, c and f are 0. Every boundary face
 * needs exactly one condition: none is assumed.
 */
public final class EquationBuilder {
    final Mesh mesh;
    private final BoundaryNames names;
    private final List<Zone> zones = new ArrayList<>();
    /** What splits the regions further, in the order in which it was asked for. */
    private final List<Consumer<Partition>> splits = new ArrayList<>();

    private final List<Joints.Pair> periodic = new ArrayList<>();
    private final @Nullable WallLaw[] conditions;
    private @Nullable BoundaryCondition otherwise;
    private int @Nullable [] labels;
    private @Nullable VolumeFlux flow;
    private CellTerm source = CellTerm.absent("source");
    private CellTerm reaction = CellTerm.absent("reaction");
    private CellTerm capacity = CellTerm.absent("capacity");
    private CellTerm guess = CellTerm.absent("guess");
    private @Nullable SymmetryAxis axis;
    private @Nullable VectorField exactGradient;

    EquationBuilder(Mesh mesh) {
        this.mesh = mesh;
        names = new BoundaryNames(mesh);
        axis = mesh.axis().orElse(null);
        zones.add(live(Diffusivity.isotropic(1)));
        conditions = new WallLaw[mesh.boundaryFaces()];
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
        int[] members = existing(cells).clone();
        splits.add(partition -> partition.hold(members, value));
        return this;
    }

    /** Puts a contact on the faces between two sets of cells: φ jumps there by the resistance × the flux per unit area. */
    public EquationBuilder contact(int[] cells, int[] others, SpatialFunction resistance) {
        int[] one = existing(cells).clone();
        int[] other = existing(others).clone();

        splits.add(partition -> partition.contact(one, other, resistance));
        return this;
    }

    /** Puts a contact on some interior faces, each given by one or both of its {@linkplain Mesh#firstSide sides}. */
    public EquationBuilder contact(int[] sides, SpatialFunction resistance) {
        int[] faces = sides.clone();
        if (faces.length == 0
                || Arrays.stream(faces).anyMatch(side -> side < 0 || side >= mesh.firstSide(mesh.cells()))) {
            throw new InputException("A contact needs sides, from 0 to " + (mesh.firstSide(mesh.cells()) - 1) + ".");
        }

        splits.add(partition -> partition.contact(faces, resistance));
        return this;
    }

    /**
     * Turns a 2D mesh about an axis. Volumes and fluxes are then those of the whole body, and the axis needs no condition.
     * A mesh that has its own {@link Mesh#axis} is turned about that one without this call, and about no other.
     */
    public EquationBuilder axis(SymmetryAxis about) {
        Rings.requireFit(mesh, about);
        axis = about;
        return this;
    }

    /** Makes two of the mesh's boundaries one. The shift or turn between them is found from the mesh. */
    public EquationBuilder periodic(String name, String partner) {
        return periodic(
                names.find(name).members().toArray(),
                names.find(partner).members().toArray());
    }

    /** Makes two sets of boundary faces, each in any order, one. */
    public EquationBuilder periodic(int[] faces, int[] partners) {
        IntStream.concat(Arrays.stream(faces), Arrays.stream(partners)).forEach(face -> set(face, WallLaw.PERIODIC));
        periodic.add(new Joints.Pair(
                Arrays.stream(faces).boxed().toList(),
                Arrays.stream(partners).boxed().toList()));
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
        source = source.with(mesh, f);
        return this;
    }

    /** Sets f as a function of x, y and z. */
    public EquationBuilder source(SpatialFunction f) {
        source = source.with(mesh, f);
        return this;
    }

    /** Sets f, per unit volume, by a value for each cell. */
    public EquationBuilder source(double[] perCell) {
        source = source.with(mesh, perCell.clone());
        return this;
    }

    /** Sets a part of f that depends on φ. It adds to the other. */
    public EquationBuilder nonlinearSource(CellFunction f) {
        source = source.with(f);
        return this;
    }

    /** Sets c, which is taken at the cell centres. A positive c consumes φ. */
    public EquationBuilder reaction(ScalarFunction c) {
        reaction = reaction.with(mesh, c);
        return this;
    }

    /** Sets c as a function of x, y and z. */
    public EquationBuilder reaction(SpatialFunction c) {
        reaction = reaction.with(mesh, c);
        return this;
    }

    /** Sets c by a value for each cell. */
    public EquationBuilder reaction(double[] perCell) {
        reaction = reaction.with(mesh, perCell.clone());
        return this;
    }

    /** Sets a part of c that depends on φ. It adds to the other. */
    public EquationBuilder nonlinearReaction(CellFunction c) {
        reaction = reaction.with(c);
        return this;
    }

    /** Sets C, the factor of ∂φ/∂t, as a function of x, y and z. It must be above 0. */
    public EquationBuilder capacity(SpatialFunction c) {
        capacity = capacity.with(mesh, c);
        return this;
    }

    /** Sets C by a value for each cell. */
    public EquationBuilder capacity(double[] perCell) {
        capacity = capacity.with(mesh, perCell.clone());
        return this;
    }

    /** Sets a part of C that depends on φ. It adds to the other, if that is set. */
    public EquationBuilder nonlinearCapacity(CellFunction c) {
        capacity = capacity.with(c);
        return this;
    }

    /** Sets the value in each cell from which a steady nonlinear solve starts. By default it is the level of the data. */
    public EquationBuilder guess(double[] perCell) {
        guess = guess.with(mesh, perCell.clone());
        return this;
    }

    /** Sets the condition on one of the mesh's {@linkplain Mesh#boundaries boundaries}. */
    public EquationBuilder boundary(String name, BoundaryCondition condition) {
        names.find(name).members().forEach(face -> boundaryFace(face, condition));
        return this;
    }

    /** Sets the condition on one boundary face. */
    public EquationBuilder boundaryFace(int face, BoundaryCondition condition) {
        return set(face, condition.law);
    }

    private EquationBuilder set(int face, WallLaw condition) {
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
        CellTerm.absent("exact gradient").with(mesh, new double[gradient.size()]);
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
        Equation equation = Equation.steady(statement(), guess.values());
        if (equation.guess == null) {
            equation.linear.medium.warnings.forEach(
                    warning -> LoggerFactory.getLogger(Equation.class).warn("{}", warning));
        }
        return equation;
    }

    StatedEquation statement() {
        Partition partition = new Partition(mesh, zones, labels);
        splits.forEach(split -> split.accept(partition));
        List<WallLaw> walls = IntStream.range(0, conditions.length)
                .mapToObj(this::conditionOf)
                .toList();
        return new StatedEquation(
                mesh,
                names,
                new Joints(axis, List.copyOf(periodic), partition.resistance),
                partition,
                flow,
                source,
                reaction,
                capacity,
                walls,
                exactGradient);
    }

    private WallLaw conditionOf(int face) {
        WallLaw own = conditions[face];
        if (axis != null && Rings.sweep(mesh, axis, mesh.boundaryCell(face), mesh.boundarySide(face)) == 0) {
            if (own != null && (own.kind() == Wall.Kind.VALUE || own.kind() == Wall.Kind.PERIODIC)) {
                throw new InputException("A condition is given on the axis, on " + mesh.describe(mesh.cells() + face)
                        + ". A line has no area for it to act on: leave it out.");
            }
            return WallLaw.INSULATED;
        }
        if (own == null && otherwise == null) {
            throw missingCondition(face);
        }
        return own == null ? Objects.requireNonNull(otherwise).law : own;
    }

    private InputException missingCondition(int face) {
        String list = mesh.boundaries().stream()
                .filter(group -> group.contains(face))
                .map(MeshGroup::name)
                .collect(Collectors.joining("' and '"));
        return new InputException("The boundary '" + list + "' has no condition on "
                + mesh.describe(mesh.cells() + face) + ". Give it one, or give one for all other boundaries.");
    }
}
