/** What accuracy in boundary cells is worth. Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.suite.boundary;

import org.jspecify.annotations.NullMarked;
