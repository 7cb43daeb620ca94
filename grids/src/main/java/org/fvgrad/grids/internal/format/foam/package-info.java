/** OpenFOAM's polyMesh folders. */
@NullMarked
package org.fvgrad.grids.internal.format.foam;

import org.jspecify.annotations.NullMarked;
