/** The list of suites. Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.suite.all;

import org.jspecify.annotations.NullMarked;
