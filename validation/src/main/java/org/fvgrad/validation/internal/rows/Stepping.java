package org.fvgrad.validation.internal.rows;

/**
 * What tells the cases of one problem in time apart.
 *
 * @param steps their number; where that follows from the spacing of meshes yet to be read, the number on the first
 * @param alone whether the series refines the step alone, on one mesh
 */
public record Stepping(double end, int steps, boolean alone) {}
