/** From a case to its errors. Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.run;

import org.jspecify.annotations.NullMarked;
