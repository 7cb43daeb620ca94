/** Whether three levels of a study can bear a grid convergence index. Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.convergence;

import org.jspecify.annotations.NullMarked;
