package org.fvgrad.grids.internal.plane;

import org.fvgrad.grids.CentreRule;

/** The formulas of the {@link CentreRule}s. Each gives one coordinate, that of the array {@code u}. */
final class Centres {
    private Centres() {}

    static void locate(CentreRule rule, Polygons cells, int cell, double area, double[] x, double[] y) {
        switch (rule) {
            case CENTROID -> {
                x[cell] = centroid(cells, cell, cells.x, area);
                y[cell] = centroid(cells, cell, cells.y, area);
            }
            case AVERAGE -> {
                x[cell] = average(cells, cell, cells.x);
                y[cell] = average(cells, cell, cells.y);
            }
            case GAUSS -> {
                x[cell] = gauss(cells, cell, cells.x, cells.y);
                y[cell] = gauss(cells, cell, cells.y, cells.x);
            }
            case TRIANGLES -> {
                x[cell] = triangles(cells, cell, cells.x, area);
                y[cell] = triangles(cells, cell, cells.y, area);
            }
        }
    }

    private static double centroid(Polygons cells, int cell, double[] u, double area) {
        int origin = cells.nodes[cells.start[cell]];
        double moment = 0;
        for (int side = cells.start[cell] + 1; side < cells.start[cell + 1] - 1; side++) {
            int a = cells.nodes[side];
            int b = cells.nodes[side + 1];
            moment += ((u[a] - u[origin]) + (u[b] - u[origin])) * cells.cross(origin, a, b);
        }
        return u[origin] + moment / (6 * area);
    }

    private static double average(Polygons cells, int cell, double[] u) {
        double sum = 0;
        for (int side = cells.start[cell]; side < cells.start[cell + 1]; side++) {
            sum += u[cells.nodes[side]];
        }
        return sum / (cells.start[cell + 1] - cells.start[cell]);
    }

    /** Σ (u₁² + u₁u₂ + u₂²) S_u / 6Ω. The sign of S_u = ±Δv cancels with that of the area in the (u, v) plane. */
    private static double gauss(Polygons cells, int cell, double[] u, double[] v) {
        double moment = 0;
        double area = 0;
        for (int side = cells.start[cell]; side < cells.start[cell + 1]; side++) {
            int a = cells.nodes[side];
            int b = cells.endNode(cell, side);
            moment += (u[a] * u[a] + u[a] * u[b] + u[b] * u[b]) * (v[b] - v[a]);
            area += (u[a] + u[b]) / 2 * (v[b] - v[a]);
        }
        return moment / (6 * area);
    }

    private static double triangles(Polygons cells, int cell, double[] u, double area) {
        int origin = cells.nodes[cells.start[cell]];
        double moment = 0;
        for (int side = cells.start[cell] + 1; side < cells.start[cell + 1] - 1; side++) {
            int a = cells.nodes[side];
            int b = cells.nodes[side + 1];
            moment += (u[origin] + u[a] + u[b]) / 3 * (cells.cross(origin, a, b) / 2);
        }
        return moment / area;
    }
}
