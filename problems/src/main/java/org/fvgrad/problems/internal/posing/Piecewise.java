package org.fvgrad.problems.internal.posing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.internal.formula.Derivatives;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.PointBlock;
import org.fvgrad.problems.internal.posing.Statement.Region;
import org.fvgrad.problems.internal.posing.Statement.Terms;
import org.jspecify.annotations.Nullable;

/** One coefficient of the equation over a mesh: piece 0 is that of the equation, and the others are the regions'. */
public final class Piecewise<T> {
    final List<T> pieces = new ArrayList<>();
    private final int @Nullable [] regionOfCell;

    Piecewise(Statement statement, Mesh mesh, String name, Function<Terms, @Nullable T> term, T unset) {
        T general = term.apply(statement.terms());
        pieces.add(general == null ? unset : general);
        List<Selector> selectors = new ArrayList<>();
        for (Region region : statement.regions()) {
            T own = term.apply(region.terms());
            if (own != null) {
                pieces.add(own);
                selectors.add(region.cells());
            }
        }
        regionOfCell = selectors.isEmpty() ? null : Ownership.ofCells(mesh, selectors, name);
    }

    private Piecewise(List<T> pieces, int @Nullable [] regionOfCell) {
        this.pieces.addAll(pieces);
        this.regionOfCell = regionOfCell;
    }

    /** Other pieces in the same cells. */
    public Piecewise<T> map(UnaryOperator<T> change) {
        return new Piecewise<>(pieces.stream().map(change).toList(), regionOfCell);
    }

    int pieceOf(int cell) {
        return regionOfCell == null ? 0 : regionOfCell[cell] - Ownership.NOBODY;
    }

    /** Hands over the cells and the piece of each region. */
    void forEachRegion(BiConsumer<int[], T> action) {
        List<int[]> cells = regionOfCell == null ? List.of() : Ownership.owned(regionOfCell, pieces.size() - 1);
        for (int region = 0; region < cells.size(); region++) {
            action.accept(cells.get(region), pieces.get(region + 1));
        }
    }

    /** The piece of each cell, unless there is only one. */
    public Optional<int[]> labels() {
        return Optional.ofNullable(regionOfCell)
                .map(cells ->
                        IntStream.range(0, cells.length).map(this::pieceOf).toArray());
    }

    public T in(int cell) {
        return pieces.get(pieceOf(cell));
    }

    /** An evaluator of one formula of each piece, for one thread. */
    Evaluator evaluator(Function<T, Formula> formula, int order) {
        return new Evaluator(this, piece -> formula.apply(pieces.get(piece)), order);
    }

    /** Evaluates, for a block of cells, the pieces that occur in it. The others cost nothing. */
    static final class Evaluator {
        private final Piecewise<?> layout;
        private final IntFunction<Formula> formulas;
        private final int order;
        private final Map<Integer, Piece> met = new HashMap<>();
        private @Nullable Piece last;

        private Evaluator(Piecewise<?> layout, IntFunction<Formula> formulas, int order) {
            this.layout = layout;
            this.formulas = formulas;
            this.order = order;
        }

        boolean isConstant() {
            return layout.pieces.size() == 1 && formulas.apply(0).isConstant();
        }

        /** The results that hold for point p of the block, with a finite value there. */
        Derivatives at(PointBlock cells, int p) {
            int index = layout.pieceOf(cells.first + p);
            if (last == null || last.index != index) {
                last = met.computeIfAbsent(index, Piece::new);
            }
            if (last.blockDone != cells.first) {
                last.blockDone = cells.first;
                cells.evaluate(last.results);
            }
            last.formula.finite(last.results.value(p), cells, p);
            return last.results;
        }

        private final class Piece {
            final int index;
            final Formula formula;
            final Derivatives results;
            int blockDone = -1;

            Piece(int index) {
                this.index = index;
                formula = formulas.apply(index);
                results = formula.derivatives(order);
            }
        }
    }
}
