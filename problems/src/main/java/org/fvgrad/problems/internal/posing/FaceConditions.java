package org.fvgrad.problems.internal.posing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fvgrad.fvm.BoundaryCondition;
import org.fvgrad.fvm.EquationBuilder;
import org.fvgrad.fvm.Solution;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshGroup;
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
    /** The value, flux, normal gradient or ambient value of each face. */
    private final double[] given;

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
        given = new double[owner.length];
        for (int face = 0; face < owner.length; face++) {
            if (owner[face] != Ownership.NOBODY) {
                conditions[face] = statement.boundaries().get(owner[face]).condition();
            } else if (otherwise != null) {
                conditions[face] = otherwise;
            } else {
                throw noCondition(statement.origin(), face);
            }
        }
    }

    private InputException noCondition(InputPlace origin, int first) {
        List<String> names = mesh.boundaries().stream()
                .filter(group -> group.members().anyMatch(face -> owner[face] == Ownership.NOBODY))
                .map(group -> "'" + group.name() + "'")
                .toList();
        return origin.error("No condition on " + Names.listed(names) + ", such as on "
                + mesh.describe(mesh.cells() + first) + ".\nAdd [boundary.NAME] or [default-boundary], with one of:"
                + " value, flux-in, total-flux-in, normal-gradient, transfer. An insulated wall has flux-in = 0.");
    }

    public void addTo(EquationBuilder equation, @Nullable ExactWall exact) {
        for (int face = 0; face < conditions.length; face++) {
            Condition condition = conditions[face];
            Formula formula = condition.given();
            double number = formula == null ? derive(face, Objects.requireNonNull(exact)) : at(formula, face);
            given[face] = number;
            equation.boundaryFace(
                    face,
                    switch (condition.kind()) {
                        case VALUE ->
                            BoundaryCondition.value(formula != null ? formula : Objects.requireNonNull(exact).solution);
                        case FLUX_IN -> BoundaryCondition.fluxIn(number);
                        case TOTAL_FLUX_IN -> BoundaryCondition.totalFluxIn(number);
                        case NORMAL_GRADIENT -> BoundaryCondition.normalGradient(number);
                        case TRANSFER -> BoundaryCondition.transfer(transfer(face), number);
                    });
        }
    }

    private double derive(int face, ExactWall exact) {
        double number = switch (conditions[face].kind()) {
            case VALUE -> at(exact.solution, face);
            case FLUX_IN -> exact.fluxIn(face);
            case TOTAL_FLUX_IN -> exact.totalFluxIn(face);
            case NORMAL_GRADIENT -> exact.normalGradient(face);
            case TRANSFER -> at(exact.solution, face) + exact.fluxIn(face) / transfer(face);
        };
        return exact.solution.finite(number, "the boundary condition derived from ", mesh, mesh.cells() + face);
    }

    private double transfer(int face) {
        Formula formula = conditions[face].transfer();
        double transfer = at(formula, face);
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

    /** All that leaves through a face. What the condition gives of it is free of the solver's residual. */
    public double flux(int face, Solution solution, DiffusivityFormula gamma) {
        double area = mesh.faceArea(mesh.boundaryCell(face), mesh.boundarySide(face));
        double convected = solution.flux(face) - solution.diffusiveFlux(face);
        return switch (conditions[face].kind()) {
            case TOTAL_FLUX_IN -> -given[face] * area;
            case FLUX_IN -> convected - given[face] * area;
            case NORMAL_GRADIENT -> given[face] == 0 && !gamma.isTensor() ? convected : solution.flux(face);
            default -> solution.flux(face);
        };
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
