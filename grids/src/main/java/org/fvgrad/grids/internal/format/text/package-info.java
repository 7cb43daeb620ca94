/** The words and numbers of a file, read and written quickly and within limits. */
@NullMarked
package org.fvgrad.grids.internal.format.text;

import org.jspecify.annotations.NullMarked;
