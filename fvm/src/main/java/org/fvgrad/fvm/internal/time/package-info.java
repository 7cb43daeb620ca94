/** Solving again and again: for nonlinear terms, and step by step in time. */
@NullMarked
package org.fvgrad.fvm.internal.time;

import org.jspecify.annotations.NullMarked;
