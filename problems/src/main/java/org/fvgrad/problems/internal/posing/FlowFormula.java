package org.fvgrad.problems.internal.posing;

import java.util.List;
import java.util.stream.Collectors;
import org.fvgrad.fvm.Flow;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SymmetryAxis;
import org.fvgrad.problems.internal.formula.Derivatives;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.PointBlock;
import org.jspecify.annotations.Nullable;

/** The velocity u as it is written. */
public sealed interface FlowFormula {
    /** No flow at all. */
    FlowFormula NONE = new Velocity(List.of());

    List<Formula> formulas();

    Flow toFlow();

    FlowFormula atTime(double time);

    /** What to add to the description of a problem. */
    String remark();

    /** An evaluator for one thread. */
    Convection convection(@Nullable SymmetryAxis about);

    /** u·n on a boundary face, whose outward normal this is. */
    double outward(Mesh mesh, int face, double[] normal, @Nullable SymmetryAxis about);

    /** The convective term of a manufactured source. */
    interface Convection {
        /** Adds ∇·(uφ) at the points of the block to {@code sum}. */
        void add(PointBlock block, Derivatives phi, double[] sum);
    }

    /** u by its components. */
    record Velocity(List<Formula> formulas) implements FlowFormula {
        @Override
        public FlowFormula atTime(double time) {
            return new Velocity(formulas.stream().map(part -> part.atTime(time)).toList());
        }

        @Override
        public Flow toFlow() {
            if (formulas.stream().allMatch(part -> part.isConstant() && part.at(0, 0) == 0)) {
                return Flow.NONE;
            }
            return formulas.size() == 2
                    ? Flow.velocity(formulas.get(0), formulas.get(1))
                    : Flow.velocity(formulas.get(0), formulas.get(1), formulas.get(2));
        }

        @Override
        public String remark() {
            return formulas.isEmpty()
                    ? ""
                    : formulas.stream().map(Formula::toString).collect(Collectors.joining(", ", ", velocity (", ")"));
        }

        @Override
        public Convection convection(@Nullable SymmetryAxis about) {
            List<Derivatives> components =
                    formulas.stream().map(part -> part.derivatives(1)).toList();
            return (block, phi, sum) -> {
                for (int axis = 0; axis < components.size(); axis++) {
                    Formula formula = formulas.get(axis);
                    Derivatives u = components.get(axis);
                    block.evaluate(u);
                    for (int p = 0; p < block.count; p++) {
                        sum[p] += formula.finite(u.value(p), block, p) * phi.slope(axis, p)
                                + (u.slope(axis, p) + u.value(p) * block.spreading(about, axis, p)) * phi.value(p);
                    }
                }
            };
        }

        @Override
        public double outward(Mesh mesh, int face, double[] normal, @Nullable SymmetryAxis about) {
            double speed = 0;
            for (int axis = 0; axis < formulas.size(); axis++) {
                speed += formulas.get(axis).at(mesh, mesh.cells() + face) * normal[axis];
            }
            return speed;
        }
    }

    /** u = (ψ_y, -ψ_x) or, with an axis, Stokes's: (∂ψ/∂r) / r along it. */
    record StreamFunction(Formula formula) implements FlowFormula {
        @Override
        public FlowFormula atTime(double time) {
            return new StreamFunction(formula.atTime(time));
        }

        private static double factor(@Nullable SymmetryAxis about, Mesh mesh, int point) {
            return about == null ? 1 : (about == SymmetryAxis.X ? 1 : -1) / about.radius(mesh.x(point), mesh.y(point));
        }

        @Override
        public List<Formula> formulas() {
            return List.of(formula);
        }

        @Override
        public Flow toFlow() {
            return Flow.streamFunction(formula);
        }

        @Override
        public String remark() {
            return ", stream function " + formula;
        }

        @Override
        public Convection convection(@Nullable SymmetryAxis about) {
            Derivatives psi = formula.derivatives(1);
            return (block, phi, sum) -> {
                block.evaluate(psi);
                for (int p = 0; p < block.count; p++) {
                    formula.finite(psi.value(p), block, p);
                    sum[p] += factor(about, block.mesh, block.first + p)
                            * (psi.slope(1, p) * phi.slope(0, p) - psi.slope(0, p) * phi.slope(1, p));
                }
            };
        }

        @Override
        public double outward(Mesh mesh, int face, double[] normal, @Nullable SymmetryAxis about) {
            int cell = mesh.boundaryCell(face);
            int side = mesh.boundarySide(face);
            int from = mesh.startNode(side);
            int to = mesh.endNode(cell, side);
            return (formula.at(mesh.nodeX(to), mesh.nodeY(to)) - formula.at(mesh.nodeX(from), mesh.nodeY(from)))
                    * factor(about, mesh, mesh.cells() + face)
                    / mesh.faceArea(cell, side);
        }
    }
}
