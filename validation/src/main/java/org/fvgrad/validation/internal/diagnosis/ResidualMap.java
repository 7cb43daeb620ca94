package org.fvgrad.validation.internal.diagnosis;

import org.fvgrad.grids.Mesh;

/** The size of the residual in each cell of the level on which a fault was sought. */
@SuppressWarnings("ArrayRecordComponent")
public record ResidualMap(String level, Mesh mesh, double[] sizes) {}
