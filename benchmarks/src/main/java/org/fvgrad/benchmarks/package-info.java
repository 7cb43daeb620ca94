/** Micro-benchmarks, and whole solves beside OpenFOAM. The script {@code benchmarks/run} starts them. */
@NullMarked
package org.fvgrad.benchmarks;

import org.jspecify.annotations.NullMarked;
