/** Error norms, convergence studies, suites and reports. */
@NullMarked
package org.fvgrad.validation;

import org.jspecify.annotations.NullMarked;
