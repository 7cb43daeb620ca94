/** The groups of options that commands share, and how their values are read. */
@NullMarked
package org.fvgrad.cli.option;

import org.jspecify.annotations.NullMarked;
