package org.fvgrad.gradients.internal.precision;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.fvgrad.grids.Mesh;

/**
 * The LSA(q) gradient of one cell without the normal equations: the least-squares solution of D^½ R ∇φ = D^½ Δφ, with
 * D_ff = ‖S_f‖ / ‖R_f‖^q, by singular value decomposition.
 *
 * @param conditionNumber the ratio of the singular values of D^½ R
 */
public record SvdFit(double x, double y, double conditionNumber) {
    public static SvdFit areaWeighted(Mesh mesh, int cell, double q, double[] field) {
        int first = mesh.firstSide(cell);
        double[][] rows = new double[mesh.firstSide(cell + 1) - first][];
        double[] differences = new double[rows.length];
        for (int f = 0; f < rows.length; f++) {
            int point = mesh.across(first + f);
            double rx = mesh.x(point) - mesh.x(cell);
            double ry = mesh.y(point) - mesh.y(cell);
            double weight = Math.sqrt(mesh.faceLength(cell, first + f) / Math.pow(rx * rx + ry * ry, q / 2));
            rows[f] = new double[] {weight * rx, weight * ry};
            differences[f] = weight * (field[point] - field[cell]);
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows));
        RealVector gradient = svd.getSolver().solve(MatrixUtils.createRealVector(differences));
        return new SvdFit(gradient.getEntry(0), gradient.getEntry(1), svd.getConditionNumber());
    }
}
