/** The grid that a case file states. */
@NullMarked
package org.fvgrad.problems.internal.grid;

import org.jspecify.annotations.NullMarked;
