package org.fvgrad.problems.internal.posing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fvgrad.fvm.BoundaryCondition;
import org.fvgrad.fvm.EquationBuilder;
import org.fvgrad.fvm.NonlinearFunction;
import org.fvgrad.fvm.Solution;
import org.fvgrad.fvm.internal.domain.Rings;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.PeriodicPair;
import org.fvgrad.grids.SymmetryAxis;
import org.fvgrad.grids.internal.mesh.MeshAccess;
import org.fvgrad.grids.internal.periodic.Seam;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.InputPlace;
import org.fvgrad.problems.internal.posing.Statement.Boundary;
import org.jspecify.annotations.Nullable;

/** The boundary conditions of a problem on one mesh, face by face. */
public final class FaceConditions {
    private final Mesh mesh;
    private final List<Selector> selectors = new ArrayList<>();
    private final int[] owner;
    private final Condition[] conditions;
    /** The index of each periodic boundary, with that of its partner, once for each pair. */
    private final Map<Integer, Integer> pairs = new LinkedHashMap<>();

    private final List<Seam> seams = new ArrayList<>();

    /** The condition on one face in numbers, as in {@link Condition}. */
    public record FaceData(Condition.Kind kind, double given, double transfer) {}

    public FaceConditions(Statement statement, Mesh mesh) {
        this.mesh = mesh;
        for (Boundary boundary : statement.boundaries()) {
            selectors.add(boundary.faces());
        }
        owner = Ownership.ofFaces(mesh, selectors);
        Condition otherwise = statement.otherwise() == null && statement.exact() != null
                ? Condition.EXACT_VALUE
                : statement.otherwise();
        conditions = new Condition[owner.length];
        SymmetryAxis about = statement.axisOn(mesh);
        for (int face = 0; face < owner.length; face++) {
            Condition own = owner[face] == Ownership.NOBODY
                    ? null
                    : statement.boundaries().get(owner[face]).condition();
            boolean onAxis =
                    about != null && Rings.sweep(mesh, about, mesh.boundaryCell(face), mesh.boundarySide(face)) == 0;
            if (onAxis && own != null && own.kind() == Condition.Kind.VALUE && own.given() != null) {
                throw own.given()
                        .origin()
                        .error("This boundary lies on the axis, as at " + mesh.describe(mesh.cells() + face)
                                + ". A line has no area for a value to act on: leave the condition out.");
            } else if (onAxis) {
                conditions[face] = Condition.INSULATED;
            } else if (own != null) {
                conditions[face] = own;
            } else if (otherwise != null) {
                conditions[face] = otherwise;
            } else {
                throw noCondition(statement.origin(), face);
            }
        }
        for (int i = 0; i < selectors.size(); i++) {
            Condition condition = statement.boundaries().get(i).condition();
            if (condition.kind() == Condition.Kind.PERIODIC && !pairs.containsValue(i)) {
                pairs.put(
                        i,
                        IntStream.range(0, selectors.size())
                                .filter(other -> selectors.get(other).name().equals(condition.partner()))
                                .findFirst()
                                .orElseThrow());
            }
        }
        List<int[]> faces = pairs.isEmpty() ? List.of() : Ownership.owned(owner, selectors.size());
        pairs.forEach((one, other) -> seams.add(
                selectors.get(one).origin().blame(() -> Seam.between(mesh, faces.get(one), faces.get(other)))));
    }

    private InputException noCondition(InputPlace origin, int first) {
        List<String> names = mesh.boundaries().stream()
                .filter(group -> group.members().anyMatch(face -> owner[face] == Ownership.NOBODY))
                .map(group -> "'" + group.name() + "'")
                .toList();
        return origin.error("No condition on " + Names.listed(names) + ", such as on "
                + mesh.describe(mesh.cells() + first)
                + ".\nAdd [boundary.NAME] or [default-boundary], with one of:"
                + " value, flux-in, total-flux-in, normal-gradient, transfer, periodic. An insulated wall has flux-in = 0."
                + offer(mesh.periodicPairs().stream()
                        .filter(pair -> names.contains("'" + pair.boundary() + "'")
                                && names.contains("'" + pair.partner() + "'"))
                        .toList()));
    }

    /** The lines of a case file that make these pairs periodic. */
    private static String offer(List<PeriodicPair> declared) {
        return declared.isEmpty()
                ? ""
                : declared.stream()
                        .map(pair -> "\n  boundary."
                                + (pair.boundary().matches("[\\w-]+") ? pair.boundary() : quoted(pair.boundary()))
                                + ".periodic = " + quoted(pair.partner()))
                        .collect(Collectors.joining(
                                "",
                                "\nThe mesh declares periodic pairs. To use them, put before the first table:",
                                ""));
    }

    private static String quoted(String name) {
        return '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** A warning of the pairs that the mesh's own program couples, and this problem does not. */
    public Optional<String> uncoupled() {
        if (!MeshAccess.PRIVATE.declarationsOf(mesh).coupled()) {
            return Optional.empty();
        }
        Set<String> walls = mesh.boundaries().stream()
                .filter(group -> group.members().anyMatch(face -> conditions[face].kind() != Condition.Kind.PERIODIC))
                .map(MeshGroup::name)
                .collect(Collectors.toSet());
        List<PeriodicPair> left = mesh.periodicPairs().stream()
                .filter(pair -> walls.contains(pair.boundary()) || walls.contains(pair.partner()))
                .toList();
        List<String> names = left.stream()
                .map(pair -> "'" + pair.boundary() + "' and '" + pair.partner() + "'")
                .toList();
        return left.isEmpty()
                ? Optional.empty()
                : Optional.of("The mesh has coupled patches (cyclic), which are no walls: " + Names.some(names)
                        + ". They are read as boundaries: nothing passes from one to the other." + offer(left));
    }

    /** Sets the conditions at a time, at which the exact solution is the given one. */
    public void addTo(EquationBuilder equation, @Nullable ExactWall exact, double time) {
        Map<Condition, Condition> now = new HashMap<>();
        for (int face = 0; face < conditions.length; face++) {
            if (conditions[face].kind() != Condition.Kind.PERIODIC) {
                equation.boundaryFace(
                        face,
                        onFace(now.computeIfAbsent(conditions[face], written -> written.atTime(time)), face, exact));
            }
        }
        List<int[]> faces = pairs.isEmpty() ? List.of() : Ownership.owned(owner, selectors.size());
        pairs.forEach((one, other) -> equation.periodic(faces.get(one), faces.get(other)));
    }

    /** The periodic pairs. */
    public List<Seam> seams() {
        return List.copyOf(seams);
    }

    /** The condition on each face, once {@code known} has put numbers for t and φ into its formulas. */
    public List<FaceData> data(UnaryOperator<Formula> known, @Nullable ExactWall exact) {
        Map<Condition, Condition> now = new HashMap<>();
        List<FaceData> all = new ArrayList<>();
        for (int face = 0; face < conditions.length; face++) {
            Condition condition = now.computeIfAbsent(conditions[face], written -> written.map(known));
            Formula given = condition.given();
            all.add(new FaceData(
                    condition.kind(),
                    given == null ? derive(condition, face, Objects.requireNonNull(exact)) : at(given, face),
                    transfer(condition.transfer(), face)));
        }
        return all;
    }

    private BoundaryCondition onFace(Condition condition, int face, @Nullable ExactWall exact) {
        Formula formula = condition.given();
        if (condition.isNonlinear()) {
            double derived = formula == null ? derive(condition, face, Objects.requireNonNull(exact)) : 0;
            NonlinearFunction given = formula == null ? (x, y, z, phi) -> derived : formula::at;
            NonlinearFunction transferred = (x, y, z, phi) ->
                    notNegative(condition.transfer(), condition.transfer().at(x, y, z, phi), face)
                            * (given.at(x, y, z, phi) - phi);
            return condition.kind() == Condition.Kind.TOTAL_FLUX_IN
                    ? BoundaryCondition.totalFluxIn(given)
                    : BoundaryCondition.fluxIn(condition.kind() == Condition.Kind.TRANSFER ? transferred : given);
        }
        double number = formula == null ? derive(condition, face, Objects.requireNonNull(exact)) : at(formula, face);
        return switch (condition.kind()) {
            case VALUE -> BoundaryCondition.value(formula != null ? formula : Objects.requireNonNull(exact).solution);
            case TOTAL_FLUX_IN -> BoundaryCondition.totalFluxIn(number);
            case NORMAL_GRADIENT -> BoundaryCondition.normalGradient(number);
            case TRANSFER -> BoundaryCondition.transfer(transfer(condition.transfer(), face), number);
            default -> BoundaryCondition.fluxIn(number);
        };
    }

    private double derive(Condition condition, int face, ExactWall exact) {
        double number = switch (condition.kind()) {
            case VALUE -> at(exact.solution, face);
            case TOTAL_FLUX_IN -> exact.totalFluxIn(face);
            case NORMAL_GRADIENT -> exact.normalGradient(face);
            case TRANSFER ->
                at(exact.solution, face)
                        + exact.fluxIn(face) / transfer(condition.transfer().along(exact.solution), face);
            default -> exact.fluxIn(face);
        };
        return exact.solution.finite(number, "the boundary condition derived from ", mesh, mesh.cells() + face);
    }

    private double transfer(Formula formula, int face) {
        return notNegative(formula, at(formula, face), face);
    }

    private double notNegative(Formula formula, double transfer, int face) {
        if (transfer < 0) {
            throw formula.origin()
                    .error("The transfer coefficient is negative on " + mesh.describe(mesh.cells() + face) + ": "
                            + Numbers.brief(transfer) + ". The flux out is transfer * (phi - ambient).");
        }
        return transfer;
    }

    private double at(Formula formula, int face) {
        return formula.at(mesh, mesh.cells() + face);
    }

    public boolean isPeriodic(int face) {
        return conditions[face].kind() == Condition.Kind.PERIODIC;
    }

    /** All that leaves through a face. Where a gradient of 0 lets nothing diffuse, that is free of the solver's residual. */
    public double flux(int face, Solution solution, DiffusivityFormula gamma) {
        Formula given = conditions[face].given();
        boolean insulates = conditions[face].kind() == Condition.Kind.NORMAL_GRADIENT
                && given != null
                && given.isConstant()
                && at(given, face) == 0
                && !gamma.isTensor();
        return solution.flux(face) - (insulates ? solution.diffusiveFlux(face) : 0);
    }

    /** The faces of each boundary by name: the mesh's own, less what a {@code where} took, and those of each where. */
    public Map<String, int[]> byName() {
        List<int[]> taken = Ownership.owned(owner, selectors.size());
        Map<String, int[]> placed = new LinkedHashMap<>();
        for (int i = 0; i < taken.size(); i++) {
            if (selectors.get(i).where() != null) {
                placed.put(selectors.get(i).name(), taken.get(i));
            }
        }
        Map<String, int[]> all = new LinkedHashMap<>();
        for (MeshGroup group : mesh.boundaries()) {
            int[] left = group.members()
                    .filter(face -> owner[face] == Ownership.NOBODY
                            || selectors.get(owner[face]).where() == null)
                    .toArray();
            if (left.length > 0) {
                all.put(placed.containsKey(group.name()) ? group.name() + " (rest)" : group.name(), left);
            }
        }
        all.putAll(placed);
        return all;
    }
}
