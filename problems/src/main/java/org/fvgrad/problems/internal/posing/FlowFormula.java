package org.fvgrad.problems.internal.posing;

import org.fvgrad.fvm.Flow;
import org.fvgrad.problems.internal.formula.Derivatives;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.PointBlock;

/** The velocity u as it is written. */
public sealed interface FlowFormula {
    /** No flow at all. */
    FlowFormula NONE = new Still();

    Flow toFlow();

    /** What to add to the description of a problem. */
    String remark();

    /** An evaluator for one thread. */
    Convection convection();

    /** The convective term of a manufactured source. */
    interface Convection {
        /** Adds ∇·(uφ) at the points of the block to {@code sum}. */
        void add(PointBlock block, Derivatives phi, double[] sum);
    }

    /** No flow. */
    record Still() implements FlowFormula {
        @Override
        public Flow toFlow() {
            return Flow.NONE;
        }

        @Override
        public String remark() {
            return "";
        }

        @Override
        public Convection convection() {
            return (block, phi, sum) -> {};
        }
    }

    /** u by its components. */
    record Velocity(Formula x, Formula y) implements FlowFormula {
        @Override
        public Flow toFlow() {
            return Flow.velocity(x, y);
        }

        @Override
        public String remark() {
            return ", velocity (" + x + ", " + y + ")";
        }

        @Override
        public Convection convection() {
            Derivatives u = x.derivatives(1);
            Derivatives v = y.derivatives(1);
            return (block, phi, sum) -> {
                block.evaluate(u);
                block.evaluate(v);
                for (int p = 0; p < block.count; p++) {
                    sum[p] += x.finite(u.value(p), block, p) * phi.dx(p)
                            + y.finite(v.value(p), block, p) * phi.dy(p)
                            + (u.dx(p) + v.dy(p)) * phi.value(p);
                }
            };
        }
    }

    /** u = (ψ_y, -ψ_x). */
    record StreamFunction(Formula formula) implements FlowFormula {
        @Override
        public Flow toFlow() {
            return Flow.streamFunction(formula);
        }

        @Override
        public String remark() {
            return ", stream function " + formula;
        }

        @Override
        public Convection convection() {
            Derivatives psi = formula.derivatives(1);
            return (block, phi, sum) -> {
                block.evaluate(psi);
                for (int p = 0; p < block.count; p++) {
                    formula.finite(psi.value(p), block, p);
                    sum[p] += psi.dy(p) * phi.dx(p) - psi.dx(p) * phi.dy(p);
                }
            };
        }
    }
}
