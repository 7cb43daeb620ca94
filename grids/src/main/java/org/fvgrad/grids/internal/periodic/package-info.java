/** Boundaries that are one: how they lie to each other, and the cells beyond them. */
@NullMarked
package org.fvgrad.grids.internal.periodic;

import org.jspecify.annotations.NullMarked;
