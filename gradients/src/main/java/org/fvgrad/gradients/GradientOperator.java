package org.fvgrad.gradients;

import java.util.Arrays;
import java.util.Objects;
import org.fvgrad.gradients.internal.kernel.CoefficientBlock;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * A scheme on one mesh: ∇φ = Σ k_f (φ_f − φ₀) in each cell, with coefficients k_f that are computed once. It is
 * immutable, and may be shared between threads.
 */
public final class GradientOperator {
    private final Mesh mesh;
    private final CoefficientBlock[] blocks;
    private final @Nullable VectorField exact;

    GradientOperator(Mesh mesh, CoefficientBlock[] blocks, @Nullable VectorField exact) {
        this.mesh = mesh;
        this.blocks = blocks;
        this.exact = exact;
    }

    /** The mesh that the operator was built on. */
    public Mesh mesh() {
        return mesh;
    }

    /** Whether some cell has the scheme {@link GradientScheme#EXACT}, and so needs {@link #withExact}. */
    public boolean needsExact() {
        return Arrays.stream(blocks).anyMatch(block -> block.hasPrescribed);
    }

    /** This operator, giving these values in the cells that have the scheme {@link GradientScheme#EXACT}. */
    public GradientOperator withExact(VectorField gradient) {
        requireLength("exact gradient", gradient.size(), mesh.cells(), "one vector a cell");
        return new GradientOperator(mesh, blocks, gradient);
    }

    /**
     * The gradient of a field in each cell.
     *
     * @param field finite values at the mesh's points: the cell centres, then the boundary-face centres
     */
    public VectorField apply(double[] field) {
        double[] pairs = new double[2 * mesh.cells()];
        apply(field, pairs);
        Parallel.forRange(mesh.cells(), (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                if (!Double.isFinite(pairs[2 * cell] + pairs[2 * cell + 1])) {
                    throw new InputException("The gradient is not finite in " + mesh.describe(cell)
                            + ". Check the field's values in that cell and round it.");
                }
            }
        });
        return new VectorField(pairs);
    }

    /**
     * As {@link #apply(double[])}, for inner loops: it allocates nothing, and does not look for NaN.
     *
     * @param pairs receives the x and y components of cell c at 2c and 2c + 1
     */
    public void apply(double[] field, double[] pairs) {
        requireLength("field", field.length, mesh.points(), "one value a cell, then one a boundary face");
        requireLength("array for the gradient", pairs.length, 2 * mesh.cells(), "two values a cell");
        Parallel.forEach(blocks.length, index -> {
            blocks[index].apply(field, pairs);
            if (blocks[index].hasPrescribed) {
                prescribe(blocks[index], pairs);
            }
        });
    }

    private void prescribe(CoefficientBlock block, double[] pairs) {
        if (exact == null) {
            throw new InputException("The scheme 'exact' needs a known gradient, and there is none here."
                    + " Give an exact solution, or take another scheme.");
        }
        for (int cell = block.firstCell; cell < block.firstCell + block.cells; cell++) {
            if (stencilSize(cell) == 0) {
                pairs[2 * cell] = exact.x(cell);
                pairs[2 * cell + 1] = exact.y(cell);
            }
        }
    }

    /** The number of points in a cell's stencil, without the cell itself. */
    public int stencilSize(int cell) {
        CoefficientBlock block = blockOf(cell);
        return block.start[cell - block.firstCell + 1] - block.start[cell - block.firstCell];
    }

    /** A point of a cell's stencil; {@code index} runs up to {@link #stencilSize}. */
    public int stencilPoint(int cell, int index) {
        return blockOf(cell).point[entry(cell, index)];
    }

    /** The x component of the coefficient k_f of a point of a cell's stencil. */
    public double coefficientX(int cell, int index) {
        return blockOf(cell).k[2 * entry(cell, index)];
    }

    /** The y component of the coefficient k_f of a point of a cell's stencil. */
    public double coefficientY(int cell, int index) {
        return blockOf(cell).k[2 * entry(cell, index) + 1];
    }

    private CoefficientBlock blockOf(int cell) {
        return blocks[cell / Parallel.CHUNK];
    }

    private int entry(int cell, int index) {
        return blockOf(cell).start[cell % Parallel.CHUNK] + Objects.checkIndex(index, stencilSize(cell));
    }

    static void requireLength(String what, int length, int expected, String layout) {
        if (length != expected) {
            throw new InputException("The " + what + " has " + length + " entries, and this mesh needs " + expected
                    + ": " + layout + ".");
        }
    }
}
