/** What a reader gathers, whatever its format. */
@NullMarked
package org.fvgrad.grids.internal.format.draft;

import org.jspecify.annotations.NullMarked;
