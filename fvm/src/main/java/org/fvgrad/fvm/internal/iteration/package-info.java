/** The outer loops that solve the discrete equations, and when they stop. */
@NullMarked
package org.fvgrad.fvm.internal.iteration;

import org.jspecify.annotations.NullMarked;
