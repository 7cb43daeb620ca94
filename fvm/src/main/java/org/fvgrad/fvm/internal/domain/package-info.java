/** The mesh as the solver sees it: renumbered, cut open between zones, and joined across periodic pairs. */
@NullMarked
package org.fvgrad.fvm.internal.domain;

import org.jspecify.annotations.NullMarked;
