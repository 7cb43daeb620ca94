/** The options that write or draw a value in every cell. Not part of the API. */
@NullMarked
package org.fvgrad.cli.cells;

import org.jspecify.annotations.NullMarked;
