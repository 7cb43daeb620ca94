/** The built-in schemes, and their names. Not part of the API. */
@NullMarked
package org.fvgrad.gradients.internal.scheme;

import org.jspecify.annotations.NullMarked;
