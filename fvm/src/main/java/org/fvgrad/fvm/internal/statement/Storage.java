package org.fvgrad.fvm.internal.statement;

/** The time derivative of an implicit step or stage, as rate × (φ − past), with the past in the user's numbering. */
@SuppressWarnings("ArrayRecordComponent")
public record Storage(double rate, double[] past) {}
