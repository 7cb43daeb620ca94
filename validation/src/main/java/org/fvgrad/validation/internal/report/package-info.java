/** What reports are made of: sections, tables, plots of results, and numbers as text. Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.report;

import org.jspecify.annotations.NullMarked;
