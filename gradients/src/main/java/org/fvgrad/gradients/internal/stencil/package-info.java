/** The points round one cell, and the projection formula on them. Not part of the API. */
@NullMarked
package org.fvgrad.gradients.internal.stencil;

import org.jspecify.annotations.NullMarked;
