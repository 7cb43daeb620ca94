/** The fluxes, which make the discrete operator. */
@NullMarked
package org.fvgrad.fvm.internal.flux;

import org.jspecify.annotations.NullMarked;
