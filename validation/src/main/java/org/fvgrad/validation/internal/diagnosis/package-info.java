/** Says in words what another solver's errors show. Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.diagnosis;

import org.jspecify.annotations.NullMarked;
