/** The default scheme: a polynomial fit that each cell shapes from its geometry. Not part of the API. */
@NullMarked
package org.fvgrad.gradients.internal.auto;

import org.jspecify.annotations.NullMarked;
