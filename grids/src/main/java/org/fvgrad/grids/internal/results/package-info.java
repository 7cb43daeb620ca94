/** Reads what other solvers wrote. Not part of the API: it may change in any release. */
@NullMarked
package org.fvgrad.grids.internal.results;

import org.jspecify.annotations.NullMarked;
