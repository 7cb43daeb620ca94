/** What is read off a solved field, and the checks that it is sound. */
@NullMarked
package org.fvgrad.fvm.internal.result;

import org.jspecify.annotations.NullMarked;
