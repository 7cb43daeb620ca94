package org.fvgrad.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.grids.internal.results.Places;
import org.fvgrad.grids.internal.results.ResultReader;
import org.fvgrad.grids.internal.results.Values;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.Fields;
import org.fvgrad.problems.Problem;
import org.fvgrad.validation.internal.diagnosis.Diagnosis;
import org.fvgrad.validation.internal.judge.Examination;
import org.fvgrad.validation.internal.judge.Submission;

/**
 * Judges any solver by its results on ever finer meshes, which may be given in any order. Immutable: each method
 * returns a new verification. In a test:
 *
 * <pre>{@code
 * Verification verification = Verification.create().problem(Problems.HARMONIC);
 * for (int level = 3; level <= 5; level++) {
 *     Mesh mesh = GridFamily.PERTURBED.level(level);
 *     verification = verification.cellValues(mesh, mySolver.solve(mesh));
 * }
 * verification.assertOrder(2);
 * }</pre>
 */
public final class Verification implements Cloneable {
    // A field is set only in a fresh copy, before anyone else sees it.
    private List<Path> files = List.of();
    private List<Path> meshes = List.of();
    private List<Submission> arrays = List.of();
    private List<List<Double>> probes = List.of();
    private Optional<Field> exact = Optional.empty();
    private Optional<Problem> problem = Optional.empty();
    private Optional<String> variable = Optional.empty();
    private Optional<String> gradient = Optional.empty();
    private OptionalDouble time = OptionalDouble.empty();
    private OptionalDouble expected = OptionalDouble.empty();
    private CentreRule centre = CentreRule.CENTROID;

    private Verification() {}

    /** A verification with no results yet. */
    public static Verification create() {
        return new Verification();
    }

    private Verification with(Consumer<Verification> change) {
        try {
            Verification copy = (Verification) super.clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    private static <T> List<T> joined(List<T> first, List<T> more) {
        return Stream.concat(first.stream(), more.stream()).toList();
    }

    /** Adds levels: OpenFOAM cases, VTK files with cell or point data, or CSV and TSV tables. */
    public Verification files(List<Path> results) {
        return with(copy -> copy.files = joined(files, results));
    }

    /** Adds the meshes of tables, in any order. A table takes the one that has a cell or a node for each row. */
    public Verification meshes(List<Path> meshFiles) {
        return with(copy -> copy.meshes = joined(meshes, meshFiles));
    }

    /** Adds a level with a value for each cell, which values for the boundary faces may follow. They are copied. */
    public Verification cellValues(Mesh mesh, double[] values) {
        return adding(Places.cells(mesh), values, Optional.empty());
    }

    /** The same with the solver's own gradient in each cell. */
    public Verification cellValues(Mesh mesh, double[] values, VectorField ownGradient) {
        int dimension = mesh.dimension();
        if (ownGradient.dimension() != dimension) {
            throw new InputException("The gradient has " + ownGradient.dimension() + " components, and the mesh is "
                    + dimension + "D. Give " + dimension + ".");
        }
        double[] components = new double[dimension * ownGradient.size()];
        Arrays.setAll(components, at -> ownGradient.component(at / dimension, at % dimension));
        return adding(Places.cells(mesh), values, Optional.of(components));
    }

    /** Adds a level with a value for each node, as finite elements give them. They are copied. */
    public Verification nodeValues(Mesh mesh, double[] values) {
        return adding(Places.nodes(mesh), values, Optional.empty());
    }

    private Verification adding(Places places, double[] values, Optional<double[]> slopes) {
        String name = "mesh " + (arrays.size() + 1);
        Submission level = new Submission(
                name,
                new Values(name, "phi", places, 1, values.clone()),
                slopes.map(numbers -> new Values(name, "gradient", places, places.dimension(), numbers)),
                OptionalDouble.empty());
        return with(copy -> copy.arrays = joined(arrays, List.of(level)));
    }

    /** Sets the exact solution, by a formula or the name of a field, in the place of any problem. */
    public Verification exact(String formula) {
        Field field = Fields.parse(formula);
        return with(copy -> {
            copy.exact = Optional.of(field);
            copy.problem = Optional.empty();
        });
    }

    /** Sets the problem, in the place of any formula. It is solved too, and its equation locates faults more surely. */
    public Verification problem(Problem solved) {
        return with(copy -> {
            copy.problem = Optional.of(solved);
            copy.exact = Optional.empty();
        });
    }

    /** Chooses the variable of files that have several. */
    public Verification variable(String name) {
        return with(copy -> copy.variable = Optional.of(name));
    }

    /** Names the solver's gradient in the files, if that is not {@code grad(NAME)} or the like. */
    public Verification gradient(String name) {
        return with(copy -> copy.gradient = Optional.of(name));
    }

    /** Sets the time of the results. By default an OpenFOAM case is read at its last. */
    public Verification time(double t) {
        requireFinite("The time", t);
        return with(copy -> copy.time = OptionalDouble.of(t));
    }

    /** Sets where in a cell the values in files lie; by default at its centroid. */
    public Verification centre(CentreRule rule) {
        return with(copy -> copy.centre = rule);
    }

    /** Adds a position, of two or three coordinates, whose value is followed from grid to grid. */
    public Verification probe(double... position) {
        if (position.length != 2 && position.length != 3) {
            throw new InputException("A probe has " + position.length + " coordinates. Give x,y or x,y,z.");
        }
        Arrays.stream(position).forEach(u -> requireFinite("A probe's coordinate", u));
        return with(copy -> copy.probes =
                joined(probes, List.of(Arrays.stream(position).boxed().toList())));
    }

    /** Sets the order for {@link Assessment#passed}. The diagnosis holds the results to it, and otherwise to 2. */
    public Verification expectOrder(double order) {
        if (!(order > 0 && Double.isFinite(order))) {
            throw new InputException("The expected order must be above 0, not " + Numbers.brief(order) + ".");
        }
        return with(copy -> copy.expected = OptionalDouble.of(order));
    }

    private static void requireFinite(String what, double number) {
        if (!Double.isFinite(number)) {
            throw new InputException(what + " must be a finite number, not " + number + ".");
        }
    }

    /**
     * Reads, measures and diagnoses.
     *
     * @throws InputException if a result cannot be read, two are on one mesh, or an expected order cannot be measured
     *     for want of a second level or of an exact solution
     */
    public Assessment run() {
        requireEnough();
        ResultReader reader = new ResultReader(
                time,
                meshes.stream()
                        .map(file -> MeshFiles.read(file).withCentres(centre))
                        .toList(),
                centre);
        List<Submission> levels = new ArrayList<>(Submission.read(files, reader, variable, gradient));
        arrays.forEach(one -> levels.add(new Submission(one.name(), one.values(), one.gradient(), time)));
        Examination examined = new Examination(levels, exact, problem, probes);
        return new Assessment(examined, new Diagnosis(examined, expected), joined(files, meshes));
    }

    private void requireEnough() {
        int levels = files.size() + arrays.size();
        if (levels == 0) {
            throw new InputException("There are no results to verify. Name one for each mesh."
                    + (meshes.isEmpty() ? "" : " All that follows --meshes is taken for a mesh."));
        }
        if (expected.isPresent() && levels == 1) {
            throw new InputException(
                    "A single level has no order. Give results on two meshes at least, or expect no order.");
        }
        if (expected.isPresent()
                && exact.or(() -> problem.flatMap(Problem::exact)).isEmpty()) {
            throw new InputException("The order that is expected is that of the error, which needs an exact solution."
                    + "\nGive --exact, or a --problem that has one.");
        }
    }

    /**
     * Runs with this expected order, for a test.
     *
     * @throws AssertionError with the diagnosis, unless the results {@linkplain Assessment#passed pass}
     */
    public void assertOrder(double order) {
        Assessment assessment = expectOrder(order).run();
        if (!assessment.passed()) {
            throw new AssertionError(assessment.toString());
        }
    }
}
