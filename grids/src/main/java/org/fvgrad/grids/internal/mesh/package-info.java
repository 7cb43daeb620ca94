/** What meshes of either dimension share: their names, their topology and their source. */
@NullMarked
package org.fvgrad.grids.internal.mesh;

import org.jspecify.annotations.NullMarked;
