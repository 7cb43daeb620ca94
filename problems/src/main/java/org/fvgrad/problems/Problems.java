package org.fvgrad.problems;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.posing.FlowFormula;
import org.fvgrad.problems.internal.posing.Statement;

/**
 * The named problems. Those that are constants here are manufactured for any grid: their source and their boundary values follow from the exact
 * solution. The others are published benchmarks with grids of their own, read from the case files under examples/.
 */
public final class Problems {
    /** φ = 1 + 2x - 3y with Γ = 1: every consistent gradient makes the solver exact. */
    public static final Problem LINEAR = diffusion("linear", Fields.LINEAR.formula);

    /** φ = tanh x tanh y with Γ = 1. */
    public static final Problem TANH = diffusion("tanh", Fields.TANH.formula);

    /** φ = sin πx sinh πy / sinh π with Γ = 1, and so no source. */
    public static final Problem HARMONIC = diffusion("harmonic", Formula.parse("sin(pi*x)*sinh(pi*y)/sinh(pi)"));

    /** φ = tanh x tanh y with Γ = 0.01 and u = (1, 0.5). */
    public static final Problem CONVECTED_TANH =
            manufactured("convected-tanh", Fields.TANH.formula, "0.01", velocity("1", "0.5"));

    /** φ = {@link Fields#RADIAL} with Γ = 1, for the HARC and HARCO grids. */
    public static final Problem RADIAL = diffusion("radial", Fields.RADIAL.formula);

    /** φ = radial × azimuthal with Γ = 1e-7 and the stream function 1000 (r - 1)², for the HARC and HARCO grids. */
    public static final Problem BOUNDARY_LAYER = manufactured(
            "boundary-layer",
            Formula.parse(Fields.RADIAL.formula + "*" + Fields.AZIMUTHAL.formula),
            "1e-7",
            new FlowFormula.StreamFunction(Formula.parse("1000*(r - 1)^2")));

    /** φ = {@link Fields#LINEAR_3D} with Γ = 1. */
    public static final Problem LINEAR_3D = diffusion("linear-3d", Fields.LINEAR_3D.formula);

    /** φ = tanh x tanh y tanh z with Γ = 1. */
    public static final Problem TANH_3D = diffusion("tanh-3d", Fields.TANH_3D.formula);

    /** φ = sin πx sin πy sinh(√2 πz) / sinh(√2 π) with Γ = 1, and so no source. */
    public static final Problem HARMONIC_3D =
            diffusion("harmonic-3d", Formula.parse("sin(pi*x)*sin(pi*y)*sinh(sqrt(2)*pi*z)/sinh(sqrt(2)*pi)"));

    /** φ = tanh x tanh y tanh z with Γ = 0.01 and u = (1, 0.5, 0.25). */
    public static final Problem CONVECTED_TANH_3D =
            manufactured("convected-tanh-3d", Fields.TANH_3D.formula, "0.01", velocity("1", "0.5", "0.25"));

    /** φ = {@link Fields#RADIAL_3D} with Γ = 1, for the thin layers on a sphere. */
    public static final Problem RADIAL_3D = diffusion("radial-3d", Fields.RADIAL_3D.formula);

    private static final List<Problem> ALL = List.of(
            LINEAR,
            TANH,
            HARMONIC,
            CONVECTED_TANH,
            RADIAL,
            BOUNDARY_LAYER,
            benchmark("nafems-t4"),
            benchmark("smith-hutton"),
            benchmark("eriksson-johnson"),
            benchmark("l-shape"),
            benchmark("fvca5-1.1"),
            benchmark("fvca5-1.2"),
            benchmark("fvca5-5"));

    private static final List<Problem> ALL_3D = List.of(
            LINEAR_3D,
            TANH_3D,
            HARMONIC_3D,
            CONVECTED_TANH_3D,
            RADIAL_3D,
            benchmark("fvca6-1"),
            benchmark("fvca6-3"),
            benchmark("fvca6-5"));

    private static final List<Problem> NAMED = Stream.of(
                    ALL, List.of(benchmark("nafems-t2"), benchmark("nafems-t3"), benchmark("nafems-tube")), ALL_3D)
            .flatMap(List::stream)
            .toList();

    private Problems() {}

    private static FlowFormula velocity(String... components) {
        return new FlowFormula.Velocity(
                Stream.of(components).map(Formula::parse).toList());
    }

    private static Problem diffusion(String name, Formula exact) {
        return manufactured(name, exact, "1", FlowFormula.NONE);
    }

    private static Problem manufactured(String name, Formula exact, String diffusivity, FlowFormula flow) {
        String description = exact + ", diffusivity " + diffusivity + flow.remark();
        return new Problem(
                name, null, () -> Statement.manufactured(description, exact, Formula.parse(diffusivity), flow));
    }

    private static Problem benchmark(String name) {
        return new Problem(name, null, () -> CaseFile.example(name));
    }

    /** Every named problem: those of {@link #all}, those that are nonlinear, in time or axisymmetric, and those of {@link #all3d}. */
    public static List<Problem> allNamed() {
        return NAMED;
    }

    /** Every named problem in the plane that is steady and linear. */
    public static List<Problem> all() {
        return ALL;
    }

    /** Every named problem in space. */
    public static List<Problem> all3d() {
        return ALL_3D;
    }

    /**
     * The problem of this name, in any case.
     *
     * @throws InputException that lists the names, if there is none
     */
    public static Problem named(String name) {
        return Names.find("problem", name, NAMED, Problem::name);
    }

    /**
     * The problem of this name, or else of the {@link CaseFile} at this path.
     *
     * @throws InputException if there is neither, or the file is not a valid case
     */
    public static Problem parse(String nameOrCaseFile) {
        String name = Names.normalise(nameOrCaseFile);
        for (Problem problem : NAMED) {
            if (problem.name().equals(name)) {
                return problem;
            }
        }
        try {
            Path path = Path.of(nameOrCaseFile);
            boolean file = name.endsWith(".toml") || path.getParent() != null || Files.isRegularFile(path);
            return file ? CaseFile.read(path) : named(nameOrCaseFile);
        } catch (InvalidPathException e) {
            throw new InputException("'" + nameOrCaseFile + "' is neither a problem nor a path: " + e.getReason(), e);
        }
    }
}
