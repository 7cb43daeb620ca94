/** The suite of published benchmarks. Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.suite.benchmarks;

import org.jspecify.annotations.NullMarked;
