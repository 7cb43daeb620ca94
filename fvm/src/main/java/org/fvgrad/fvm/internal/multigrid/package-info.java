/** Algebraic multigrid for an M-matrix. */
@NullMarked
package org.fvgrad.fvm.internal.multigrid;

import org.jspecify.annotations.NullMarked;
