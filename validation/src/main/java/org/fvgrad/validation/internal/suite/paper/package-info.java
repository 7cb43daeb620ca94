/** The suite that recomputes the findings of Syrakos et al. (arXiv:2111.02182) on accuracy. Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.suite.paper;

import org.jspecify.annotations.NullMarked;
