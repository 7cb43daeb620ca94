/** Readers and writers of mesh files. Not part of the API: it may change in any release. */
@NullMarked
package org.fvgrad.grids.internal.format;

import org.jspecify.annotations.NullMarked;
