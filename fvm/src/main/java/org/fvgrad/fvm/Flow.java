package org.fvgrad.fvm;

import org.fvgrad.fvm.internal.terms.VolumeFlux;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.ScalarFunction;
import org.fvgrad.grids.internal.support.Numbers;

/** The velocity u that convects φ, which the method needs as a volume flux through each face. */
public final class Flow {
    /** No convection. */
    public static final Flow NONE = new Flow((mesh, cell, side) -> 0);

    private final VolumeFlux flux;

    private Flow(VolumeFlux flux) {
        this.flux = flux;
    }

    /** A velocity by its components, which are taken at the face centres. */
    public static Flow velocity(ScalarFunction u, ScalarFunction v) {
        return new Flow((mesh, cell, side) -> {
            double x = mesh.faceX(cell, side);
            double y = mesh.faceY(cell, side);
            return u.at(x, y) * mesh.faceVectorX(cell, side) + v.at(x, y) * mesh.faceVectorY(cell, side);
        });
    }

    /** The velocity (∂ψ/∂y, −∂ψ/∂x). A face's flux is the difference of ψ along it, so no cell gains or loses volume. */
    public static Flow streamFunction(ScalarFunction psi) {
        return new Flow((mesh, cell, side) -> {
            int from = mesh.startNode(side);
            int to = mesh.endNode(cell, side);
            return psi.at(mesh.nodeX(to), mesh.nodeY(to)) - psi.at(mesh.nodeX(from), mesh.nodeY(from));
        });
    }

    /** The volume that leaves a cell through one of its sides. */
    double through(Mesh mesh, int cell, int side) {
        double volume = flux.through(mesh, cell, side);
        if (!Double.isFinite(volume)) {
            throw new InputException("The flow is not finite on the face at "
                    + Numbers.position(mesh.faceX(cell, side), mesh.faceY(cell, side)) + ". Check the velocity there.");
        }
        return volume;
    }
}
