/** SU2's meshes. */
@NullMarked
package org.fvgrad.grids.internal.format.su2;

import org.jspecify.annotations.NullMarked;
