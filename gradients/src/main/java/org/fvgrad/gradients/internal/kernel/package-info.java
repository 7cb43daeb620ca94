/** Stored coefficients, and the loops that apply them. Not part of the API. */
@NullMarked
package org.fvgrad.gradients.internal.kernel;

import org.jspecify.annotations.NullMarked;
