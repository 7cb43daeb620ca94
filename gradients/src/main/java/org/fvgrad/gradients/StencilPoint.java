package org.fvgrad.gradients;

import org.fvgrad.grids.Mesh;

/** What a {@link WeightRule} is handed: a view of one point of a neighbourhood, and a place for its weight vector. */
final class StencilPoint implements Neighbour, WeightRule.Weight {
    double vx;
    double vy;

    private final Neighbourhood points;
    private int index;
    private double perUnit;

    StencilPoint(Neighbourhood points) {
        this.points = points;
    }

    /** Takes the distance to the nearest point of the stencil at hand as the unit of length. */
    void rescale() {
        double nearest = points.distance[0];
        for (int i = 1; i < points.size; i++) {
            nearest = points.distance[i] < nearest ? points.distance[i] : nearest;
        }
        perUnit = 1 / nearest;
    }

    int index() {
        return index;
    }

    void select(int index) {
        this.index = index;
        vx = 0;
        vy = 0;
    }

    @Override
    public void set(double x, double y) {
        vx = x;
        vy = y;
    }

    @Override
    public double rx() {
        return points.rx[index] * perUnit;
    }

    @Override
    public double ry() {
        return points.ry[index] * perUnit;
    }

    @Override
    public double distance() {
        return points.distance[index] * perUnit;
    }

    @Override
    public double sx() {
        return points.compact
                ? points.mesh.faceVectorX(points.cell, points.side[index]) * perUnit
                : faceLength() * rx() / distance();
    }

    @Override
    public double sy() {
        return points.compact
                ? points.mesh.faceVectorY(points.cell, points.side[index]) * perUnit
                : faceLength() * ry() / distance();
    }

    @Override
    public double faceLength() {
        Mesh mesh = points.mesh;
        if (points.compact) {
            return mesh.faceLength(points.cell, points.side[index]) * perUnit;
        }
        int first = mesh.firstSide(points.cell);
        int end = mesh.firstSide(points.cell + 1);
        double perimeter = 0;
        for (int side = first; side < end; side++) {
            perimeter += mesh.faceLength(points.cell, side);
        }
        return perimeter / (end - first) * perUnit;
    }

    @Override
    public double interpolationFactor() {
        if (isBoundaryFace()) {
            return 1;
        }
        if (!points.compact) {
            return 0.5;
        }
        Mesh mesh = points.mesh;
        double toFaceX = mesh.faceX(points.cell, points.side[index]) - mesh.x(points.cell);
        double toFaceY = mesh.faceY(points.cell, points.side[index]) - mesh.y(points.cell);
        double distance = points.distance[index];
        return (toFaceX * points.rx[index] + toFaceY * points.ry[index]) / (distance * distance);
    }

    @Override
    public double directionFactor() {
        double sum = 0;
        for (int j = 0; j < points.size; j++) {
            double dot = points.rx[index] * points.rx[j] + points.ry[index] * points.ry[j];
            sum += (dot + Math.abs(dot)) / points.distance[j];
        }
        return 2 * points.distance[index] / sum;
    }

    @Override
    public boolean isBoundaryFace() {
        return points.point[index] >= points.mesh.cells();
    }
}
