/** The linear solvers, which know nothing of meshes. Not part of the API: it may change in any release. */
@NullMarked
package org.fvgrad.fvm.internal;

import org.jspecify.annotations.NullMarked;
