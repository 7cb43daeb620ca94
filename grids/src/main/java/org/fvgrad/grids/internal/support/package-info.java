/** Loops, lists, names, numbers and files: what every module needs, and what knows no mesh. */
@NullMarked
package org.fvgrad.grids.internal.support;

import org.jspecify.annotations.NullMarked;
