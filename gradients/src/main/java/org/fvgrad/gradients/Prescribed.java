package org.fvgrad.gradients;

/** The rule of {@link GradientScheme#EXACT}: an empty stencil marks a cell whose gradient is given. */
record Prescribed() implements CellRule {
    @Override
    public void fill(Neighbourhood points) {}
}
