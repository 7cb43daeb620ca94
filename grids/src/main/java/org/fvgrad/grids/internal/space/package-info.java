/** The geometry and topology of polyhedra. */
@NullMarked
package org.fvgrad.grids.internal.space;

import org.jspecify.annotations.NullMarked;
