/** Writes a problem for other solvers: as an OpenFOAM case, as tables, or as source code. */
@NullMarked
package org.fvgrad.problems.internal.export;

import org.jspecify.annotations.NullMarked;
