package org.fvgrad.cli.command;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.fvgrad.cli.option.Arguments;
import org.fvgrad.cli.output.ExitCode;
import org.fvgrad.cli.output.IndexTable;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.values.RefinementTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The convergence of the quantities in a user's table. */
@Command(
        name = "gci",
        description = "Gives the order, grid convergence index and uncertainty of a table's quantities.",
        footer = {"  fvgrad gci drag.csv", "  fvgrad gci by-cells.csv --dimension 3 --format csv"})
final class GciCommand extends Subcommand {
    @Parameters(
            paramLabel = "TABLE.csv",
            arity = "0..1",
            description = "A row for each grid: a column h or cells, and one for each quantity.")
    @Nullable
    Path file;

    @Option(names = "--dimension", paramLabel = "D", description = "Of the grids, for a column cells: 1, 2 or 3.")
    @Nullable
    String dimension;

    @Override
    public int run() {
        if (file == null) {
            throw new InputException(
                    "Name a table, as in 'fvgrad gci drag.csv'. It has a column h or cells, and one for each quantity.");
        }
        OptionalInt axes =
                dimension == null ? OptionalInt.empty() : OptionalInt.of(Arguments.integer("--dimension", dimension));
        if (axes.orElse(1) < 1 || axes.orElse(1) > 3) {
            throw new InputException("--dimension is " + dimension + ". Give 1, 2 or 3.");
        }
        RefinementTable table = new RefinementTable(file, axes);
        IndexTable.print(table.spacings(), table.quantities(), printer());
        return ExitCode.DONE;
    }
}
