package org.fvgrad.grids.internal.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.Names;
import org.jspecify.annotations.Nullable;

/** The variables that a solver wrote for one mesh and time. {@link ResultReader} reads them. */
public final class ResultFile {
    /** What OpenFOAM and VTK tools write about the mesh. */
    private static final String GEOMETRY = "C[xyz]|V|(?i:(cell)?_?(volume|area)s?)";

    private final Path path;
    private final List<Variable> variables;
    private final OptionalDouble time;
    private final int flatAxis;
    private final List<String> usual;

    /**
     * Of variables with the same name, the first counts.
     *
     * @param flatAxis the axis of the file that a 2D mesh lacks
     * @param usual the names that are taken where there is a choice
     */
    ResultFile(Path path, List<Variable> variables, OptionalDouble time, int flatAxis, List<String> usual) {
        this.path = path;
        this.variables = variables;
        this.time = time;
        this.flatAxis = flatAxis;
        this.usual = usual;
    }

    /** The time of the values, if the file states it. */
    public OptionalDouble time() {
        return time;
    }

    /** The scalar of this name, or else the only one that can be a solution. */
    public Values scalar(Optional<String> name) {
        if (variables.isEmpty()) {
            throw error("it holds no values, only a mesh or coordinates. Name a file with the solution in it.");
        }
        Variable found = name.map(this::named).orElseGet(this::only);
        if (found.components() != 1) {
            throw error("'" + found.name() + "' is " + (found.components() > 3 ? "a tensor" : "a vector") + " with "
                    + found.components() + " components, and a scalar is needed.\n" + choices());
        }
        return new Values(
                path.toString(),
                found.name(),
                found.places(),
                1,
                found.numbers().get());
    }

    private Variable named(String name) {
        // Case counts where it tells two apart, such as p and P.
        return first(variable -> variable.name().equals(name))
                .or(() -> first(variable -> Names.normalise(variable.name()).equals(Names.normalise(name))))
                .orElseThrow(() ->
                        error(Names.unknown("variable", name, names(variables)).getMessage()));
    }

    private Variable only() {
        List<Variable> scalars = variables.stream()
                .filter(variable -> variable.components() == 1 && variable.equals(named(variable.name())))
                .toList();
        if (scalars.isEmpty()) {
            return variables.get(0);
        }
        List<Variable> left = narrow(scalars, variable -> usual.stream().anyMatch(variable.name()::equals));
        left = narrow(left, variable -> !variable.label() && !variable.name().matches(GEOMETRY));
        left = narrow(left, variable -> scalars.stream().noneMatch(other -> isSlopeOf(other, variable)));
        left = narrow(left, ResultFile::varies);
        if (left.size() > 1) {
            throw error("it has several variables. Choose one with --variable.\n" + choices());
        }
        return left.get(0);
    }

    private static List<Variable> narrow(List<Variable> all, Predicate<Variable> test) {
        List<Variable> passing =
                all.size() == 1 ? all : all.stream().filter(test).toList();
        return passing.isEmpty() ? all : passing;
    }

    private static boolean varies(Variable variable) {
        double[] numbers = variable.numbers().get();
        return Arrays.stream(numbers, 0, variable.places().count()).anyMatch(number -> number != numbers[0]);
    }

    private static boolean isSlopeOf(Variable scalar, Variable other) {
        return IntStream.range(0, 3)
                .anyMatch(axis -> partNames(gradientNames(scalar.name()), scalar.name(), axis)
                        .contains(plain(other.name())));
    }

    /** The gradient of this name, in one array or in one for each axis; or else one that is named after the scalar. */
    public Optional<Values> gradient(Values scalar, Optional<String> name) {
        List<String> stems = name.map(typed -> List.of(plain(typed))).orElse(gradientNames(scalar.name()));
        Places home = scalar.places();
        int[] axes = IntStream.range(0, 3)
                .filter(axis -> home.dimension() == 3 || axis != flatAxis)
                .toArray();
        for (String stem : stems) {
            Optional<Variable> whole = first(variable -> plain(variable.name()).equals(stem)
                    && (variable.components() == 3 || variable.components() == axes.length));
            if (whole.isPresent()) {
                return whole.map(vector -> vector(vector, axes));
            }
        }
        Optional<Values> parts = parts(stems, name.isPresent() ? "" : scalar.name(), axes);
        if (parts.isEmpty() && name.isPresent()) {
            Variable found = named(name.get());
            throw error("'" + found.name() + "' has " + found.components()
                    + (found.components() == 1 ? " component" : " components") + ", and a gradient needs "
                    + axes.length
                    + ".\nName a vector, or what the names of its components share, as gradT for gradTx.");
        }
        return parts;
    }

    private Values vector(Variable vector, int[] axes) {
        double[] stored = vector.numbers().get();
        int width = vector.components();
        double[] numbers = new double[axes.length * vector.places().count()];
        Arrays.setAll(
                numbers,
                at -> stored[at / axes.length * width + (width == 3 ? axes[at % axes.length] : at % axes.length)]);
        return new Values(path.toString(), vector.name(), vector.places(), axes.length, numbers);
    }

    private Optional<Values> parts(List<String> stems, String scalar, int[] axes) {
        List<Variable> parts = new ArrayList<>();
        for (int axis : axes) {
            List<String> names = partNames(stems, scalar, axis);
            first(variable -> variable.components() == 1
                            && names.contains(plain(variable.name()))
                            && (parts.isEmpty() || parts.get(0).places().equals(variable.places())))
                    .ifPresent(parts::add);
        }
        if (parts.size() < axes.length) {
            return Optional.empty();
        }
        List<double[]> stored = parts.stream().map(part -> part.numbers().get()).toList();
        Places places = parts.get(0).places();
        double[] numbers = new double[axes.length * places.count()];
        Arrays.setAll(numbers, at -> stored.get(at % axes.length)[at / axes.length]);
        return Optional.of(new Values(path.toString(), String.join(", ", names(parts)), places, axes.length, numbers));
    }

    /** As they are without case and punctuation: grad(T), T_grad, gradient. */
    private static List<String> gradientNames(String scalar) {
        String name = plain(scalar);
        return List.of(
                "grad" + name,
                "gradient" + name,
                name + "grad",
                name + "gradient",
                name + "gaussgradient",
                "gradient",
                "gradients",
                "grad");
    }

    /** Also gradTx, grad(T):0, dT/dx, and the gx of our own tables. */
    private static List<String> partNames(List<String> stems, String scalar, int axis) {
        char letter = "xyz".charAt(axis);
        List<String> names = new ArrayList<>();
        stems.forEach(stem -> names.addAll(List.of(stem + letter, stem + axis)));
        names.addAll(scalar.isEmpty() ? List.of() : List.of("d" + plain(scalar) + "d" + letter, "g" + letter));
        return names;
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("\\[.*|[^\\p{L}\\d]", "");
    }

    private Optional<Variable> first(Predicate<Variable> test) {
        return variables.stream().filter(test).findFirst();
    }

    private String choices() {
        List<String> scalars = names(variables.stream()
                .filter(variable -> variable.components() == 1)
                .toList());
        return scalars.isEmpty()
                ? "It has no scalar: write one component, or the magnitude, as a variable of its own."
                : "The scalars are: " + Names.listed(scalars);
    }

    private static List<String> names(List<Variable> some) {
        return some.stream().map(Variable::name).distinct().toList();
    }

    private InputException error(@Nullable String message) {
        return new InputException(path + ": " + message);
    }
}
