/** An equation on a mesh: its coefficients and data, and what conducts and flows through each face. */
@NullMarked
package org.fvgrad.fvm.internal.terms;

import org.jspecify.annotations.NullMarked;
