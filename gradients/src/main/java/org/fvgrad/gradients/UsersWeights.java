package org.fvgrad.gradients;

/** The weights of a user's rule, which sees a point through the API alone. */
record UsersWeights(WeightRule rule) implements Weights {
    @Override
    public void weigh(StencilPoint f) {
        f.v.set(0, 0, 0);
        rule.weigh(f, f);
    }
}
