/** Plumbing that the modules share. Not part of the API: it may change in any release. */
@NullMarked
package org.fvgrad.grids.internal;

import org.jspecify.annotations.NullMarked;
