/** The geometry of one face or one cell in 3D. Not part of the API. */
@NullMarked
package org.fvgrad.grids.internal.shape;

import org.jspecify.annotations.NullMarked;
