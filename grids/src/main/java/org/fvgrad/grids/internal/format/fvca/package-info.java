/** The meshes of the FVCA benchmarks. */
@NullMarked
package org.fvgrad.grids.internal.format.fvca;

import org.jspecify.annotations.NullMarked;
