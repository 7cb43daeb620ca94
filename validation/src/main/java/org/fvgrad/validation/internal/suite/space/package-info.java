/** The suite {@code 3d}: the comparison of the paper, carried into three dimensions. Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.suite.space;

import org.jspecify.annotations.NullMarked;
