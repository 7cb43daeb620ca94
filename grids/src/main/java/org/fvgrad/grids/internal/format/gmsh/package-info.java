/** Gmsh's MSH. */
@NullMarked
package org.fvgrad.grids.internal.format.gmsh;

import org.jspecify.annotations.NullMarked;
