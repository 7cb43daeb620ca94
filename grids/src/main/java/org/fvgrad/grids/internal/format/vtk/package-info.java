/** VTK's files, legacy and XML. */
@NullMarked
package org.fvgrad.grids.internal.format.vtk;

import org.jspecify.annotations.NullMarked;
