package org.fvgrad.grids;

/** The names of two boundaries that a mesh file declares periodic. They are so only in a problem that says so. */
public record PeriodicPair(String boundary, String partner) {}
