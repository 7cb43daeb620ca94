/** The mesh and case files of ANSYS Fluent. */
@NullMarked
package org.fvgrad.grids.internal.format.fluent;

import org.jspecify.annotations.NullMarked;
