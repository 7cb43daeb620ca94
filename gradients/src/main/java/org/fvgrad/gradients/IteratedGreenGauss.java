package org.fvgrad.gradients;

import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Numbers;

/**
 * IGG(n): Green-Gauss, corrected n times for skewness. Each correction carries the face values from c′_f to the face
 * centres with the cell's own latest gradient: g ← g_GG + M g, where M = Σ S_f (x_f − c′_f)ᵀ / Ω. Where the spectral
 * radius of M is below 1, that tends to QG.
 */
record IteratedGreenGauss(int corrections) implements CellRule {
    private static final int MOST = 1000;
    private static final GreenGauss UNCORRECTED = new GreenGauss();

    static IteratedGreenGauss of(double corrections) {
        if (!(corrections >= 0 && corrections <= MOST) || corrections != Math.rint(corrections)) {
            throw new InputException("The number of corrections of IGG must be a whole number from 0 to " + MOST
                    + ", not " + Numbers.brief(corrections) + ". QG is the limit of many.");
        }
        return new IteratedGreenGauss((int) corrections);
    }

    @Override
    public void fill(Neighbourhood points) {
        UNCORRECTED.fill(points);
        if (points.incomplete) {
            return;
        }
        Mesh mesh = points.mesh;
        int cell = points.cell;
        double mxx = 0;
        double mxy = 0;
        double myx = 0;
        double myy = 0;
        for (int i = 0; i < points.size; i++) {
            points.view.select(i);
            double a = points.view.interpolationFactor();
            double skewX = mesh.faceX(cell, points.side[i]) - mesh.x(cell) - a * points.rx[i];
            double skewY = mesh.faceY(cell, points.side[i]) - mesh.y(cell) - a * points.ry[i];
            double sx = mesh.faceVectorX(cell, points.side[i]) / mesh.area(cell);
            double sy = mesh.faceVectorY(cell, points.side[i]) / mesh.area(cell);
            mxx += sx * skewX;
            mxy += sx * skewY;
            myx += sy * skewX;
            myy += sy * skewY;
        }
        for (int i = 0; i < points.size; i++) {
            double kx = points.kx[i];
            double ky = points.ky[i];
            for (int pass = 0; pass < corrections; pass++) {
                double next = points.kx[i] + mxx * kx + mxy * ky;
                ky = points.ky[i] + myx * kx + myy * ky;
                kx = next;
            }
            points.kx[i] = kx;
            points.ky[i] = ky;
        }
    }

    @Override
    public boolean needsBoundaryFaces() {
        return true;
    }
}
