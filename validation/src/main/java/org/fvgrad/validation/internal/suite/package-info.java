/** Suites: studies, and the checks that judge their rows. Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.suite;

import org.jspecify.annotations.NullMarked;
