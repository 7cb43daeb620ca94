/** Tables with a row for each cell. */
@NullMarked
package org.fvgrad.grids.internal.format.csv;

import org.jspecify.annotations.NullMarked;
