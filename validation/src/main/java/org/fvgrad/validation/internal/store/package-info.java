/** Output folders: saving, resuming and merging runs. Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.store;

import org.jspecify.annotations.NullMarked;
