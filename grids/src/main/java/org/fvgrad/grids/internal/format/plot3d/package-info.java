/** Plot3D's structured blocks. */
@NullMarked
package org.fvgrad.grids.internal.format.plot3d;

import org.jspecify.annotations.NullMarked;
