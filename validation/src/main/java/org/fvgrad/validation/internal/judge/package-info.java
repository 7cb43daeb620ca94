/** Measures another solver's results. Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.judge;

import org.jspecify.annotations.NullMarked;
