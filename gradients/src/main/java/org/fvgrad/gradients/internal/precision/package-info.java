/** The paper's gradients computed in other ways, to tell round-off from truncation error. Not part of the API. */
@NullMarked
package org.fvgrad.gradients.internal.precision;

import org.jspecify.annotations.NullMarked;
