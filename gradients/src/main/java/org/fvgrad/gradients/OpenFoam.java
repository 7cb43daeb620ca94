package org.fvgrad.gradients;

import org.fvgrad.grids.Mesh;

/** OpenFOAM's two compact gradients, as version 1912 computes them. Both use its interpolation weight w. */
enum OpenFoam implements CellRule {
    /** Σ S (w φ_P + (1 − w) φ_N) / Ω. Like GG, it does not converge on skewed grids. */
    GAUSS_LINEAR {
        @Override
        public void fill(Neighbourhood points) {
            points.collect(Stencil.FACES);
            if (points.incomplete) {
                GreenGauss.SELF_CORRECTED.fill(points);
                return;
            }
            Mesh mesh = points.mesh;
            for (int i = 0; i < points.size; i++) {
                double factor = neighbourShare(points, i) / mesh.area(points.cell);
                points.kx[i] = factor * mesh.faceVectorX(points.cell, points.side[i]);
                points.ky[i] = factor * mesh.faceVectorY(points.cell, points.side[i]);
            }
        }

        @Override
        public boolean needsBoundaryFaces() {
            return true;
        }
    },

    /**
     * V = (1 − w) ‖S‖ R / ‖R‖². It takes a boundary value to lie at the foot of the normal from the cell's centre,
     * which leaves an error of order 1 in skewed boundary cells.
     */
    LEAST_SQUARES {
        @Override
        public void fill(Neighbourhood points) {
            points.gather(Stencil.FACES);
            for (int i = 0; i < points.size; i++) {
                if (points.compact && points.point[i] >= points.mesh.cells()) {
                    dropOnNormal(points, i);
                }
            }
            Projection.project(points, (f, v) -> {
                double share = points.compact ? neighbourShare(points, points.view.index()) : 1;
                double weight = share * f.faceLength() / (f.distance() * f.distance());
                v.set(weight * f.rx(), weight * f.ry());
            });
        }
    };

    /** 1 − w: the cell's part of the two centres' distances from the face, and 1 on a boundary face. */
    private static double neighbourShare(Neighbourhood points, int i) {
        Mesh mesh = points.mesh;
        if (points.point[i] >= mesh.cells()) {
            return 1;
        }
        int cell = points.cell;
        int side = points.side[i];
        double sx = mesh.faceVectorX(cell, side);
        double sy = mesh.faceVectorY(cell, side);
        double own = sx * (mesh.faceX(cell, side) - mesh.x(cell)) + sy * (mesh.faceY(cell, side) - mesh.y(cell));
        double other = sx * points.rx[i] + sy * points.ry[i] - own;
        return Math.abs(own) / (Math.abs(own) + Math.abs(other));
    }

    private static void dropOnNormal(Neighbourhood points, int i) {
        double length = points.mesh.faceLength(points.cell, points.side[i]);
        double nx = points.mesh.faceVectorX(points.cell, points.side[i]) / length;
        double ny = points.mesh.faceVectorY(points.cell, points.side[i]) / length;
        double height = nx * points.rx[i] + ny * points.ry[i];
        points.rx[i] = height * nx;
        points.ry[i] = height * ny;
        points.distance[i] = Math.abs(height);
    }
}
