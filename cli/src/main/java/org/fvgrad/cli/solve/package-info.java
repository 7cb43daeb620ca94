/** What one solve reports: its summary, its course in time, and its profiles. */
@NullMarked
package org.fvgrad.cli.solve;

import org.jspecify.annotations.NullMarked;
