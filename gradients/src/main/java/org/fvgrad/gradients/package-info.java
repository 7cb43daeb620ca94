/** Gradient schemes: values in, gradients out. */
@NullMarked
package org.fvgrad.gradients;

import org.jspecify.annotations.NullMarked;
