/** What the gradient does to the solution and to the solver. Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.suite.fvm;

import org.jspecify.annotations.NullMarked;
