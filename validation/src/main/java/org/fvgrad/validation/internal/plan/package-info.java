/** From the choices of a study to its cases. Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.plan;

import org.jspecify.annotations.NullMarked;
