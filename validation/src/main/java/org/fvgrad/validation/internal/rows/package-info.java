/** What a case yields, and how that becomes rows. Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.rows;

import org.jspecify.annotations.NullMarked;
