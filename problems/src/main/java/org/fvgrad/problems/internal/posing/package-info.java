/** A problem as it is stated, and how it becomes an equation on a mesh. */
@NullMarked
package org.fvgrad.problems.internal.posing;

import org.jspecify.annotations.NullMarked;
