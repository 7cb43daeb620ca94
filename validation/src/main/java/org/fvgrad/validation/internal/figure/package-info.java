/** Plots and pictures of meshes, as SVG. Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.figure;

import org.jspecify.annotations.NullMarked;
