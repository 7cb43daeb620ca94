/** The suite that recomputes the paper's findings on round-off. Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.suite.stability;

import org.jspecify.annotations.NullMarked;
