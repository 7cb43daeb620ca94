package org.fvgrad.fvm.internal.terms;

import org.fvgrad.grids.Mesh;

/** The velocity u, by what it carries through a face. */
@FunctionalInterface
public interface VolumeFlux {
    /** The volume that leaves a cell through one of its sides. */
    double through(Mesh mesh, int cell, int side);
}
