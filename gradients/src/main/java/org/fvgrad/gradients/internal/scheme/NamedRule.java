package org.fvgrad.gradients.internal.scheme;

import org.fvgrad.gradients.internal.stencil.CellRule;

/** A built-in scheme, under its name as results spell it. */
public record NamedRule(String name, CellRule rule) {}
