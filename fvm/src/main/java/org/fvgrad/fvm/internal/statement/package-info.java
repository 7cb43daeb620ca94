/** An equation as it was stated, and the linear problem that it is at one state of φ. */
@NullMarked
package org.fvgrad.fvm.internal.statement;

import org.jspecify.annotations.NullMarked;
