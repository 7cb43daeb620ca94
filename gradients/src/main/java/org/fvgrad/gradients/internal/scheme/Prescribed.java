package org.fvgrad.gradients.internal.scheme;

import org.fvgrad.gradients.internal.stencil.CellRule;
import org.fvgrad.gradients.internal.stencil.Neighbourhood;

/** The rule of {@link GradientScheme#EXACT}: an empty stencil marks a cell whose gradient is given. */
public record Prescribed() implements CellRule {
    @Override
    public void fill(Neighbourhood points) {}
}
