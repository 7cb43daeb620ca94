package org.fvgrad.fvm.internal.flux;

import org.fvgrad.grids.internal.support.Vector3;

/** a (φ_b − φ_P) + t·g: a linear function of one boundary face, its cell, and the gradient of that cell or another. */
record WallForm(int point, int cell, double a, int sloped, double tx, double ty, double tz) {
    WallForm(int point, int cell, double a, int sloped, Vector3 t) {
        this(point, cell, a, sloped, t.x, t.y, t.z);
    }

    double at(double[] phi, double[] g, int dimension) {
        double slope = tx * g[dimension * sloped] + ty * g[dimension * sloped + 1];
        return a * (phi[point] - phi[cell]) + (dimension == 2 ? slope : slope + tz * g[3 * sloped + 2]);
    }

    void assemble(Assembly matrix, int row, double factor) {
        matrix.addDifference(row, point, cell, factor * a);
        matrix.addGradient(row, sloped, factor, new Vector3().set(tx, ty, tz));
    }
}
