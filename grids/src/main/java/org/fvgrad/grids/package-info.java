/** Polygon meshes, grid families, quality measures and mesh files. */
@NullMarked
package org.fvgrad.grids;

import org.jspecify.annotations.NullMarked;
