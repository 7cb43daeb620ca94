/** Pictures of meshes and of values on them. Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.figure.picture;

import org.jspecify.annotations.NullMarked;
