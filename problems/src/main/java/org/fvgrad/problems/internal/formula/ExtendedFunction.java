package org.fvgrad.problems.internal.formula;

import org.apache.commons.numbers.core.DD;
import org.fvgrad.grids.ScalarFunction;

/** A function that also has values in double-double arithmetic. The formula of every field is one. */
public interface ExtendedFunction extends ScalarFunction {
    /** The value at (x, y), good to about 30 digits; an InputException that gives the position if it is not finite. */
    DD at(DD x, DD y);
}
