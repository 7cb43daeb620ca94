/** The fvgrad command. */
@NullMarked
package org.fvgrad.cli;

import org.jspecify.annotations.NullMarked;
