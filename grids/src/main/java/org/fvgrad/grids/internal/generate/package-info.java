/** The grids that are made from formulas, or by Gmsh. */
@NullMarked
package org.fvgrad.grids.internal.generate;

import org.jspecify.annotations.NullMarked;
