package org.fvgrad.gradients;

/** A built-in scheme, under its name as results spell it. */
record NamedRule(String name, CellRule rule) {}
