/** Exact fields, model problems, formulas and case files. */
@NullMarked
package org.fvgrad.problems;

import org.jspecify.annotations.NullMarked;
