/** A cell-centred finite-volume solver for steady convection-diffusion. */
@NullMarked
package org.fvgrad.fvm;

import org.jspecify.annotations.NullMarked;
