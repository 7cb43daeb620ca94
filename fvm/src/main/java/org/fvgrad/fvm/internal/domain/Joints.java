package org.fvgrad.fvm.internal.domain;

import java.util.List;
import java.util.Map;
import org.fvgrad.grids.SymmetryAxis;
import org.jspecify.annotations.Nullable;

/**
 * How a mesh is joined to itself.
 *
 * @param axis the axis that it is turned about, if any
 * @param periodic the pairs of boundaries that are one
 * @param resistance the contact resistance of interior faces, by each of their two sides
 */
public record Joints(@Nullable SymmetryAxis axis, List<Pair> periodic, Map<Integer, Double> resistance) {
    /** Two sets of boundary faces, in any order. */
    public record Pair(List<Integer> faces, List<Integer> others) {}
}
