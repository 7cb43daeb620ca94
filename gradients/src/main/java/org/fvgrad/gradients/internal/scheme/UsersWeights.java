package org.fvgrad.gradients.internal.scheme;

import org.fvgrad.gradients.WeightRule;
import org.fvgrad.gradients.internal.stencil.StencilPoint;
import org.fvgrad.gradients.internal.stencil.Weights;

/** The weights of a user's rule, which sees a point through the API alone. */
public record UsersWeights(WeightRule rule) implements Weights {
    @Override
    public void weigh(StencilPoint f) {
        f.v.set(0, 0, 0);
        rule.weigh(f, f);
    }
}
