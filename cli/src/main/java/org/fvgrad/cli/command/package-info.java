/** One class for each command. */
@NullMarked
package org.fvgrad.cli.command;

import org.jspecify.annotations.NullMarked;
