/** Ranks gradient schemes on one mesh, and warns of those that fail there. */
@NullMarked
package org.fvgrad.validation.internal.advice;

import org.jspecify.annotations.NullMarked;
