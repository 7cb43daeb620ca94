/** What commands print and write. */
@NullMarked
package org.fvgrad.cli.output;

import org.jspecify.annotations.NullMarked;
