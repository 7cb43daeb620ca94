/** The parser of formulas, and their three evaluators. Not part of the API. */
@NullMarked
package org.fvgrad.problems.internal.formula;

import org.jspecify.annotations.NullMarked;
