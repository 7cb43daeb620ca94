/** The suite that measures the scheme AUTO against its targets. */
@NullMarked
package org.fvgrad.validation.internal.suite.auto;

import org.jspecify.annotations.NullMarked;
