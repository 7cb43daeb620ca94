package org.fvgrad.grids.internal.results;

import java.util.function.Supplier;

/**
 * An array of a file, which is read when it is needed.
 *
 * @param label whether it numbers or marks the cells, and so is no solution
 * @param numbers tuple after tuple; a scalar in cells may go on over the boundary faces
 */
record Variable(String name, Places places, int components, boolean label, Supplier<double[]> numbers) {}
