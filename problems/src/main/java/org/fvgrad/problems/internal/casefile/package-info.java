/** Reads the TOML of a case file into a statement. */
@NullMarked
package org.fvgrad.problems.internal.casefile;

import org.jspecify.annotations.NullMarked;
