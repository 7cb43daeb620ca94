package org.fvgrad.validation.internal.convergence;

import java.util.Map;
import java.util.Optional;

/**
 * What one solve stands on, as far as that must be alike on the levels of a grid convergence index.
 *
 * @param cut where the mesh does not follow the problem
 * @param sizes the volume or area of the domain, and of each named region and boundary
 * @param spacings lengths that all shrink as h does, if the mesh is refined alike everywhere
 * @param lineSpacing the width of the cells along the solution's gradient; 0 unless it varies along mesh lines alone
 * @param inconsistency the mean relative error of the gradient, or of a two-point flux, for a linear field
 */
public record Footing(
        int dimension,
        double sidesPerCell,
        Optional<String> cut,
        Map<String, Double> sizes,
        Map<String, Double> spacings,
        double lineSpacing,
        double inconsistency) {
    static final String DOMAIN = "the domain";
}
