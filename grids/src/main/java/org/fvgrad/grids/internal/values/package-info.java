/** Reads users' own values on a mesh. Not part of the API: it may change in any release. */
@NullMarked
package org.fvgrad.grids.internal.values;

import org.jspecify.annotations.NullMarked;
