/** Sparse matrices, Krylov methods and factorisations, which know no mesh. */
@NullMarked
package org.fvgrad.fvm.internal.linear;

import org.jspecify.annotations.NullMarked;
