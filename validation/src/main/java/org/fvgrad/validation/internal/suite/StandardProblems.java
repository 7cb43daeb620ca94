package org.fvgrad.validation.internal.suite;

import org.fvgrad.grids.GridFamily;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;

/** The problem of each kind that suits a grid: a thin one needs a solution that varies across its thickness. */
public final class StandardProblems {
    private StandardProblems() {}

    public static Problem diffusion(GridFamily grid) {
        if (grid.dimension() == 3) {
            return grid.isThin() ? Problems.RADIAL_3D : Problems.TANH_3D;
        }
        return grid.isThin() ? Problems.RADIAL : Problems.TANH;
    }

    public static Problem convection(GridFamily grid) {
        if (grid.dimension() == 3) {
            return Problems.CONVECTED_TANH_3D;
        }
        return grid.isThin() ? Problems.BOUNDARY_LAYER : Problems.CONVECTED_TANH;
    }
}
