package org.fvgrad.validation.internal.rows;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.fvgrad.grids.internal.support.Csv;
import org.fvgrad.validation.GridConvergence;
import org.fvgrad.validation.Row;
import org.jspecify.annotations.Nullable;

/** The columns of results, in their order. Scripts rely on the names and the order: add new ones at the end. */
public enum Column {
    GRID,
    LEVEL,
    CELLS,
    H,
    SCHEME,
    BOUNDARY_SCHEME,
    CASE,
    SEED,
    CENTRE,
    ASPECT_RATIO,
    AMPLITUDE,
    BOUNDARY_FACES,
    PRECISION,
    DIFFUSION,
    WALL_CLOSURE,
    CONVECTION,
    LIMITER,
    SOLVER,
    QUANTITY,
    SUBSET,
    NORM,
    ERROR,
    ORDER,
    ITERATIONS,
    STATUS,
    TARGET,
    VALUE,
    EXTRAPOLATED,
    GCI,
    CONVERGENCE,
    OUTFLOW,
    UNCERTAINTY,
    TIME_SCHEME,
    STEPS,
    T,
    STEP_CHANGE;

    /** The columns that are chosen for a case, apart from its grid and level. */
    public static final List<Column> CHOICES = Stream.concat(
                    EnumSet.range(SCHEME, SOLVER).stream(), Stream.of(OUTFLOW, TIME_SCHEME))
            .toList();

    /** The name in the header. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A row's entry: a number, something that prints as its name, or null where the column does not apply. */
    public @Nullable Object of(Row row) {
        return unwrap(
                switch (this) {
                    case GRID -> row.grid();
                    case LEVEL -> row.level();
                    case CELLS -> row.cells();
                    case H -> row.h();
                    case SCHEME -> row.scheme();
                    case BOUNDARY_SCHEME -> row.boundaryScheme();
                    case CASE -> row.caseName();
                    case SEED -> row.seed();
                    case CENTRE -> row.centre();
                    case ASPECT_RATIO -> row.aspectRatio();
                    case AMPLITUDE -> row.amplitude();
                    case BOUNDARY_FACES -> isForeign(row) ? null : row.boundaryFaces();
                    case PRECISION -> isForeign(row) ? null : row.precision();
                    case DIFFUSION -> row.diffusion();
                    case WALL_CLOSURE -> row.wallClosure();
                    case CONVECTION -> row.convection();
                    case LIMITER -> row.limiter();
                    case SOLVER -> row.method();
                    case QUANTITY -> row.quantity();
                    case SUBSET -> row.subset();
                    case NORM -> row.norm();
                    case ERROR -> row.error();
                    case ORDER -> row.order();
                    case ITERATIONS -> row.iterations();
                    case STATUS -> row.status();
                    case TARGET -> row.target();
                    case VALUE -> row.value();
                    case EXTRAPOLATED -> row.convergence().map(GridConvergence::extrapolated);
                    case GCI -> row.convergence().map(GridConvergence::index);
                    case CONVERGENCE -> row.convergence().map(GridConvergence::kind);
                    case UNCERTAINTY -> row.convergence().map(GridConvergence::uncertainty);
                    case OUTFLOW -> row.outflow();
                    case TIME_SCHEME -> row.timeScheme();
                    case STEPS -> row.steps();
                    case T -> row.time();
                    case STEP_CHANGE -> row.stepChange();
                });
    }

    private static boolean isForeign(Row row) {
        return row instanceof ResultRow own && own.outcome().key().gradient().equals(GradientKey.FOREIGN);
    }

    /** The content of an optional of any kind, or null if it is empty. Anything else stays as it is. */
    public static @Nullable Object unwrap(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return unwrap(optional.orElse(null));
        }
        if (value instanceof OptionalDouble number) {
            return number.isPresent() ? number.getAsDouble() : null;
        }
        if (value instanceof OptionalInt number) {
            return number.isPresent() ? number.getAsInt() : null;
        }
        if (value instanceof OptionalLong number) {
            return number.isPresent() ? number.getAsLong() : null;
        }
        return value;
    }

    /** The columns in which two rows differ by more than their level. */
    public static List<Column> differing(Row a, Row b) {
        List<Column> columns = new ArrayList<>(CHOICES);
        columns.addAll(List.of(QUANTITY, SUBSET, NORM, TARGET));
        columns.removeIf(column -> Objects.equals(column.of(a), column.of(b)));
        if (!a.series().equals(b.series())) {
            columns.add(0, GRID);
        }
        return columns;
    }

    public static void writeCsv(List<Row> rows, Writer writer) throws IOException {
        writer.write(
                String.join(",", Arrays.stream(values()).map(Column::toString).toList()) + "\n");
        for (Row row : rows) {
            writer.write(String.join(",", csvFields(row)) + "\n");
        }
    }

    static List<String> csvFields(Row row) {
        return Arrays.stream(values()).map(column -> Csv.field(column.of(row))).toList();
    }
}
