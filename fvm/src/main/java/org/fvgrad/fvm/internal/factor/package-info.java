/** LU factors of the whole operator, complete or not, and the orders of the unknowns that keep them small. */
@NullMarked
package org.fvgrad.fvm.internal.factor;

import org.jspecify.annotations.NullMarked;
