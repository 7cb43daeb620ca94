/** VTK's unstructured grids. */
@NullMarked
package org.fvgrad.grids.internal.format.vtk;

import org.jspecify.annotations.NullMarked;
