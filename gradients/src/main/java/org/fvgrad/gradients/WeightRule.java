package org.fvgrad.gradients;

/**
 * Chooses the weight vectors V_f of the projection formula. Any choice that keeps Σ V_f R_f invertible is exact for
 * linear fields. A rule is called from several threads at once.
 *
 * <pre>{@code
 * WeightRule inverseDistance = (n, v) -> {
 *     double w = 1 / n.distance();
 *     v.set(w * n.rx(), w * n.ry(), w * n.rz());
 * };
 * }</pre>
 */
@FunctionalInterface
public interface WeightRule {
    /** Sets V_f for one point of a stencil. It is zero if left unset. */
    void weigh(Neighbour neighbour, Weight v);

    /** Receives V_f. A factor that is common to a whole stencil has no effect. */
    interface Weight {
        /** Sets the components of V_f on a 2D mesh. A 3D mesh refuses a rule that calls this. */
        void set(double x, double y);

        /** Sets the components of V_f on any mesh. In the plane, z is ignored. */
        default void set(double x, double y, double z) {
            set(x, y);
        }
    }
}
