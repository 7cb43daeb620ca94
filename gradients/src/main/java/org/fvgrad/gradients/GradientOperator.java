package org.fvgrad.gradients;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.fvgrad.gradients.internal.kernel.CoefficientBlock;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.OutputFiles;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * A scheme on one mesh: ∇φ = Σ k_f (φ_f − φ₀) in each cell, with coefficients k_f that are computed once. It is
 * immutable, and may be shared between threads.
 */
public final class GradientOperator {
    private final Mesh mesh;
    private final int dimension;
    private final CoefficientBlock[] blocks;
    private final @Nullable VectorField exact;

    GradientOperator(Mesh mesh, CoefficientBlock[] blocks, @Nullable VectorField exact) {
        this.mesh = mesh;
        this.dimension = mesh.dimension();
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
        requireLength("exact gradient of a cell", gradient.dimension(), dimension, "one for each dimension");
        return new GradientOperator(mesh, blocks, gradient);
    }

    /**
     * The gradient of a field in each cell.
     *
     * @param field finite values at the mesh's points: the cell centres, then the boundary-face centres
     */
    public VectorField apply(double[] field) {
        double[] components = new double[dimension * mesh.cells()];
        apply(field, components);
        Parallel.forRange(mesh.cells(), (from, to) -> {
            for (int i = dimension * from; i < dimension * to; i++) {
                if (!Double.isFinite(components[i])) {
                    throw new InputException("The gradient is not finite in " + mesh.describe(i / dimension)
                            + ". Check the field's values in that cell and round it.");
                }
            }
        });
        return new VectorField(components, dimension);
    }

    /**
     * As {@link #apply(double[])}, for inner loops: it allocates nothing, and does not look for NaN.
     *
     * @param components receives those of cell c from d c on, where d is the mesh's dimension: x, y and, in 3D, z
     */
    public void apply(double[] field, double[] components) {
        requireLength("field", field.length, mesh.points(), "one value a cell, then one a boundary face");
        requireLength(
                "array for the gradient",
                components.length,
                dimension * mesh.cells(),
                dimension == 2 ? "two values a cell" : "three values a cell");
        Parallel.forEach(blocks.length, index -> {
            blocks[index].apply(field, components);
            if (blocks[index].hasPrescribed) {
                prescribe(blocks[index], components);
            }
        });
    }

    private void prescribe(CoefficientBlock block, double[] components) {
        if (exact == null) {
            throw new InputException("The scheme 'exact' needs a known gradient, and there is none here."
                    + " Give an exact solution, or take another scheme.");
        }
        for (int cell = block.firstCell; cell < block.firstCell + block.cells; cell++) {
            if (stencilSize(cell) == 0) {
                for (int axis = 0; axis < dimension; axis++) {
                    components[dimension * cell + axis] = exact.component(cell, axis);
                }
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
        return blockOf(cell).point(entry(cell, index));
    }

    /** The x component of the coefficient k_f of a point of a cell's stencil. */
    public double coefficientX(int cell, int index) {
        return blockOf(cell).k[dimension * entry(cell, index)];
    }

    /** The y component of the coefficient k_f of a point of a cell's stencil. */
    public double coefficientY(int cell, int index) {
        return blockOf(cell).k[dimension * entry(cell, index) + 1];
    }

    /** The z component of the coefficient k_f of a point of a cell's stencil; 0 in the plane. */
    public double coefficientZ(int cell, int index) {
        int entry = entry(cell, index);
        return dimension == 2 ? 0 : blockOf(cell).k[3 * entry + 2];
    }

    /**
     * Writes the operator as a sparse matrix in the Matrix Market format, whole or not at all. Its columns are the field, and its
     * rows the components, of {@link #apply(double[], double[])}.
     *
     * @throws InputException if some cell has the scheme {@link GradientScheme#EXACT}
     */
    public void writeMatrix(Path file) {
        if (needsExact()) {
            throw new InputException("The scheme 'exact' has no coefficients to write. Take another scheme.");
        }
        OutputFiles.write(file, new MatrixMarket(this)::write);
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
