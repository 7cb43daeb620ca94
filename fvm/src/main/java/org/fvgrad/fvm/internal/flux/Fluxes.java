package org.fvgrad.fvm.internal.flux;

import org.fvgrad.fvm.internal.linear.Vectors;

/**
 * What is read off a field.
 *
 * @param gradient by components, for each cell; valid until the operator is next used, unless {@link #kept}
 * @param wallValues φ on each boundary face
 * @param diffusive what diffuses out through it
 * @param leaving all that leaves through it
 * @param produced what the sources supply, less what reacts
 * @param turnover the sum of the sizes of that, cell by cell
 */
@SuppressWarnings("ArrayRecordComponent")
public record Fluxes(
        double[] gradient,
        double[] wallValues,
        double[] diffusive,
        double[] leaving,
        double produced,
        double turnover) {
    /** The same with a gradient of their own. */
    public Fluxes kept() {
        return new Fluxes(gradient.clone(), wallValues, diffusive, leaving, produced, turnover);
    }

    /** Those of the sum of two fields. */
    public Fluxes plus(Fluxes other) {
        return new Fluxes(
                sum(gradient, other.gradient),
                sum(wallValues, other.wallValues),
                sum(diffusive, other.diffusive),
                sum(leaving, other.leaving),
                produced + other.produced,
                turnover + other.turnover);
    }

    private static double[] sum(double[] a, double[] b) {
        double[] sum = a.clone();
        Vectors.add(sum, 1, b, 0, sum.length);
        return sum;
    }

    /** The sizes of the two parts of the flux through a face, which may cancel. */
    public double size(int face) {
        return Math.abs(diffusive[face]) + Math.abs(leaving[face] - diffusive[face]);
    }
}
