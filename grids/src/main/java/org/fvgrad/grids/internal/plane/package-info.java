/** The geometry and topology of polygons. */
@NullMarked
package org.fvgrad.grids.internal.plane;

import org.jspecify.annotations.NullMarked;
