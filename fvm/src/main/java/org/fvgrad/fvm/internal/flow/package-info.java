/** What a velocity carries through a face. */
@NullMarked
package org.fvgrad.fvm.internal.flow;

import org.jspecify.annotations.NullMarked;
