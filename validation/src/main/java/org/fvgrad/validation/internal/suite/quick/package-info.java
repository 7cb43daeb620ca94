/** The suite that runs in seconds. Not part of the API. */
@NullMarked
package org.fvgrad.validation.internal.suite.quick;

import org.jspecify.annotations.NullMarked;
