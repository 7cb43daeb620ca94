package org.fvgrad.validation.internal.suite.paper;

import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;

/**
 * The equation that defines the self-corrected Green-Gauss gradient, ∇φ = Σ S_f [φ(c′_f) + ∇φ·(c_f − c′_f)] / Ω. The
 * scheme QG is computed as TGI(0), so only this equation can show that the two are the same.
 */
final class CorrectedGreenGauss {
    private CorrectedGreenGauss() {}

    /** The largest difference between its two sides, for a given gradient. */
    static double mismatch(Mesh mesh, double[] phi, VectorField gradient) {
        double largest = 0;
        for (int cell = 0; cell < mesh.cells(); cell++) {
            double x = 0;
            double y = 0;
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                int other = mesh.across(side);
                double rx = mesh.x(other) - mesh.x(cell);
                double ry = mesh.y(other) - mesh.y(cell);
                double cx = mesh.faceX(cell, side) - mesh.x(cell);
                double cy = mesh.faceY(cell, side) - mesh.y(cell);
                double a = (cx * rx + cy * ry) / (rx * rx + ry * ry);
                double correction = gradient.x(cell) * (cx - a * rx) + gradient.y(cell) * (cy - a * ry);
                double faceValue = phi[cell] + a * (phi[other] - phi[cell]) + correction;
                x += mesh.faceVectorX(cell, side) * faceValue / mesh.area(cell);
                y += mesh.faceVectorY(cell, side) * faceValue / mesh.area(cell);
            }
            largest = Math.max(largest, Math.hypot(x - gradient.x(cell), y - gradient.y(cell)));
        }
        return largest;
    }
}
