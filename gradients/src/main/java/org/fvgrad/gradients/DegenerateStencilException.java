package org.fvgrad.gradients;

import org.fvgrad.grids.InputException;

/** A cell's stencil does not determine a gradient. The message names the cell and its position. */
public final class DegenerateStencilException extends InputException {
    private static final long serialVersionUID = 1L;

    private final int cell;

    /** Creates the error for a cell, with a message for the user. */
    public DegenerateStencilException(int cell, String message) {
        super(message);
        this.cell = cell;
    }

    /** The cell whose stencil is degenerate. */
    public int cell() {
        return cell;
    }
}
