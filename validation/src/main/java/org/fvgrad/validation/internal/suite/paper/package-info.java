/** The suites that recompute the findings of Syrakos et al. (arXiv:2111.02182). Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.suite.paper;

import org.jspecify.annotations.NullMarked;
