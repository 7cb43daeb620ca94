package org.fvgrad.gradients.internal.auto;

import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.grids.Mesh;

/**
 * The layer of thin cells that a cell lies in, if any: y = s x + κ x²/2, with x along the cell. It is read from the
 * edges of the stencil's cells, and measured afresh for each cell.
 */
final class Layer {
    /** The cell's long axis. Any direction serves for a cell that is not thin. */
    double axisX;

    double axisY;

    /** Σ ‖edge‖² / 2Ω: 2 for a square, the aspect ratio for a thin rectangle, and twice that for half of one. */
    double thinness;

    /** From 0 among ordinary cells to 1 in a layer of thin ones. */
    double presence;

    /** κ, times the presence. */
    double curvature;

    /** How far the layer bends away from the axis within one cell's length, in about half thicknesses. */
    double sag;

    /** The cell's length, and the unit of all the sums below. */
    private double length;

    /** Sums over the edges (dx, dy) with their centres at x, for the regression dy = (s + κ x) dx. */
    private double dxDx;

    private double dxDxX;
    private double dxDxXx;
    private double dxDy;
    private double dxDyX;
    private double dyDy;

    /** Sums of 1, x, x² and the direction at twice its angle, (c, s), weighted so that only short edges count. */
    private double w;

    private double wX;
    private double wXx;
    private double wC;
    private double wS;
    private double wCx;
    private double wSx;

    /** Rises smoothly from 0 to 1 between two values, so that no grid can sit on a threshold. */
    static double ramp(double value, double from, double to) {
        if (!(value > from)) {
            return 0;
        }
        double t = Math.min(1, (value - from) / (to - from));
        return t * t * (3 - 2 * t);
    }

    void measure(Neighbourhood points) {
        Mesh mesh = points.mesh;
        int cell = points.cell;
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            double dx = -mesh.faceVectorY(cell, side);
            double dy = mesh.faceVectorX(cell, side);
            xx += dx * dx;
            xy += dx * dy;
            yy += dy * dy;
        }
        thinness = (xx + yy) / (2 * mesh.area(cell));
        presence = ramp(thinness, 5, 15);
        axisX = 1;
        axisY = 0;
        curvature = 0;
        sag = 0;
        if (presence > 0) {
            length = Math.sqrt((xx + yy) / 2);
            findAxis((xx - yy) / (xx + yy), 2 * xy / (xx + yy));
            sumEdges(points);
            findCurvature(mesh.firstSide(cell + 1) - mesh.firstSide(cell) == 3);
        }
    }

    /** Halves the angle of (c, s). */
    private void findAxis(double c, double s) {
        double radius = Math.sqrt(c * c + s * s);
        double x = c >= 0 ? c + radius : s;
        double y = c >= 0 ? s : radius - c;
        double norm = Math.sqrt(x * x + y * y);
        if (norm > 0) {
            axisX = x / norm;
            axisY = y / norm;
        }
    }

    private void sumEdges(Neighbourhood points) {
        dxDx = dxDxX = dxDxXx = dxDy = dxDyX = dyDy = 0;
        w = wX = wXx = wC = wS = wCx = wSx = 0;
        addEdges(points.mesh, points.cell, points.cell);
        for (int i = 0; i < points.size; i++) {
            if (!points.get(i).isBoundaryFace()) {
                addEdges(points.mesh, points.cell, points.get(i).point);
            }
        }
    }

    private void addEdges(Mesh mesh, int cell, int other) {
        double ex = axisX / length;
        double ey = axisY / length;
        int end = mesh.firstSide(other + 1);
        int from = mesh.startNode(end - 1);
        for (int side = mesh.firstSide(other); side < end; side++) {
            int to = mesh.startNode(side);
            double edgeX = mesh.nodeX(to) - mesh.nodeX(from);
            double edgeY = mesh.nodeY(to) - mesh.nodeY(from);
            double dx = edgeX * ex + edgeY * ey;
            double x = (mesh.nodeX(from) - mesh.x(cell)) * ex + (mesh.nodeY(from) - mesh.y(cell)) * ey + dx / 2;
            addEdge(dx, edgeY * ex - edgeX * ey, x);
            from = to;
        }
    }

    private void addEdge(double dx, double dy, double x) {
        dxDx += dx * dx;
        dxDxX += dx * dx * x;
        dxDxXx += dx * dx * x * x;
        dxDy += dx * dy;
        dxDyX += dx * dy * x;
        dyDy += dy * dy;
        double perSquare = 1 / (dx * dx + dy * dy);
        double weight = perSquare * perSquare;
        double c = weight * perSquare * (dx * dx - dy * dy);
        double s = weight * perSquare * 2 * dx * dy;
        w += weight;
        wX += weight * x;
        wXx += weight * x * x;
        wC += c;
        wS += s;
        wCx += c * x;
        wSx += s * x;
    }

    private void findCurvature(boolean triangle) {
        double spread = dxDxXx - dxDxX * dxDxX / dxDx;
        double trend = dxDyX - dxDxX * dxDy / dxDx;
        // A single column of cells says nothing of the curvature.
        double reach = ramp(spread / dxDx, 0.01, 0.04);
        double kappa = reach > 0 ? reach * trend / spread : 0;
        double residual = Math.max(0, dyDy - dxDy * dxDy / dxDx - kappa * trend);
        // A sliver among ordinary cells is no layer.
        presence *= ramp(Math.sqrt(dxDx / residual), 4, 10);
        if (triangle && reach > 0) {
            // Diagonals blur the regression by up to this much. The short edges turn with the layer, and settle the
            // matter where they agree with it.
            double blur = Math.sqrt(residual / spread);
            double change = turnOfShortEdges() - kappa;
            kappa += Math.abs(change) < 1.4 * blur ? reach * change * (1 - ramp(Math.abs(change) / blur, 0.7, 1.4)) : 0;
        }
        curvature = presence * kappa / length;
        sag = presence * Math.abs(kappa) * thinness / 2;
    }

    /** The rate at which the short edges turn along the axis; not finite if they all lie at one x. */
    private double turnOfShortEdges() {
        double spread = wXx - wX * wX / w;
        return spread > 1e-9 * w ? w * (wC * wSx - wS * wCx) / (2 * (wC * wC + wS * wS) * spread) : Double.NaN;
    }
}
