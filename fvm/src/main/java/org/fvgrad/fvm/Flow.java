package org.fvgrad.fvm;

import org.fvgrad.fvm.internal.flow.VolumeFlux;
import org.fvgrad.fvm.internal.statement.Constant;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.ScalarFunction;
import org.fvgrad.grids.SpatialFunction;
import org.jspecify.annotations.Nullable;

/** The velocity u that convects φ, which the method needs as a volume flux through each face. */
public final class Flow {
    /** No convection. */
    public static final Flow NONE = new Flow(0, null);

    private final int dimension;
    private final @Nullable VolumeFlux flux;

    private Flow(int dimension, @Nullable VolumeFlux flux) {
        this.dimension = dimension;
        this.flux = flux;
    }

    /** A velocity in the plane, by its components. They are integrated over each face. */
    public static Flow velocity(ScalarFunction u, ScalarFunction v) {
        return new Flow(2, new VolumeFlux.Velocity(u, v, new Constant(0)));
    }

    /** A velocity in space, by its components. They are integrated over each face. */
    public static Flow velocity(SpatialFunction u, SpatialFunction v, SpatialFunction w) {
        return new Flow(3, new VolumeFlux.Velocity(u, v, w));
    }

    /**
     * The velocity (∂ψ/∂y, −∂ψ/∂x) in the plane. A face's flux is the difference of ψ along it. With an
     * {@linkplain EquationBuilder#axis axis}, ψ is Stokes's: the velocity along the axis is (∂ψ/∂r) / r.
     */
    public static Flow streamFunction(ScalarFunction psi) {
        return new Flow(2, new VolumeFlux.StreamFunction(psi));
    }

    @Nullable
    VolumeFlux on(Mesh mesh) {
        if (flux != null && dimension != mesh.dimension()) {
            throw new InputException("The flow is " + dimension + "D, and the mesh " + mesh.dimension()
                    + "D. Give a velocity with " + mesh.dimension() + " components.");
        }
        return flux;
    }
}
