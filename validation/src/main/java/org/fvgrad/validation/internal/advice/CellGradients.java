package org.fvgrad.validation.internal.advice;

import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Vector3;

/** What a cell's coefficients tell of its gradient, whatever the field. */
final class CellGradients {
    private CellGradients() {}

    static Vector3 of(GradientOperator operator, int cell, int index, Vector3 into) {
        return into.set(
                operator.coefficientX(cell, index),
                operator.coefficientY(cell, index),
                operator.coefficientZ(cell, index));
    }

    /** The largest of the errors in the gradients of x, of y and, in 3D, of z. */
    static double linearError(GradientOperator operator, int cell) {
        Mesh mesh = operator.mesh();
        Vector3 ofX = new Vector3().set(-1, 0, 0);
        Vector3 ofY = new Vector3().set(0, -1, 0);
        Vector3 ofZ = new Vector3().set(0, 0, mesh.dimension() == 3 ? -1 : 0);
        Vector3 coefficient = new Vector3();
        for (int i = 0; i < operator.stencilSize(cell); i++) {
            int point = operator.stencilPoint(cell, i);
            of(operator, cell, i, coefficient);
            ofX.addScaled(mesh.x(point) - mesh.x(cell), coefficient);
            ofY.addScaled(mesh.y(point) - mesh.y(cell), coefficient);
            ofZ.addScaled(mesh.z(point) - mesh.z(cell), coefficient);
        }
        return Math.max(ofX.length(), Math.max(ofY.length(), ofZ.length()));
    }

    /** The most that a value extrapolated to one of the cell's faces can move, if each neighbour moves by 1. */
    static double gain(GradientOperator operator, int cell) {
        Mesh mesh = operator.mesh();
        Vector3 work = new Vector3();
        Vector3 toFace = new Vector3();
        double most = 0;
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            toFace.setFaceCentre(mesh, cell, side).subtract(work.setPoint(mesh, cell));
            double sum = 0;
            for (int i = 0; i < operator.stencilSize(cell); i++) {
                sum += Math.abs(of(operator, cell, i, work).dot(toFace));
            }
            most = Math.max(most, sum);
        }
        return most;
    }
}
