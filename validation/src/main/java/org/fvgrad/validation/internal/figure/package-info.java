/** Figures as SVG, and plots of lines. Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.figure;

import org.jspecify.annotations.NullMarked;
