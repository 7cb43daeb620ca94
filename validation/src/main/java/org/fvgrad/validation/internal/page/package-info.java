/** The HTML report of a study or suite. Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.page;

import org.jspecify.annotations.NullMarked;
