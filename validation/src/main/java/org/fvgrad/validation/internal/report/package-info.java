/** The HTML report of a study or suite. Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.report;

import org.jspecify.annotations.NullMarked;
