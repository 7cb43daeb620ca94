package org.fvgrad.grids.internal.values;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;

/** A table with any number of variables, and perhaps the coordinates and the volume of each row. */
public final class NamedColumns {
    private static final Pattern VOLUME = Pattern.compile("(cell)?(vol|volumes?|areas?|measure)");

    private final Sheet sheet;
    private final List<String> header;
    private final int[] axes;
    private final int volume;

    public NamedColumns(Path file) {
        sheet = new Sheet(file, Columns::namesCoordinatesOrValue);
        int width = sheet.width();
        if (sheet.header().isEmpty()) {
            if (width != 1 && width != 3) {
                throw sheet.error(
                        "it has " + width + " columns and no header. Put a line such as x,y,z,phi above them.");
            }
            header = List.of("x", "y", "phi").subList(3 - width, 3);
            axes = IntStream.range(0, width - 1).toArray();
            volume = -1;
        } else {
            header = sheet.header();
            int[] found = Columns.axes(sheet);
            axes = IntStream.of(found).filter(column -> column >= 0).toArray();
            volume = Columns.single(sheet, VOLUME);
        }
        if (axes.length == 1) {
            throw sheet.error("its only coordinate is '" + header.get(axes[0]) + "'. Give x and y, and z in 3D.");
        }
    }

    public int rows() {
        return sheet.rows();
    }

    /** The headings of the columns of numbers, apart from coordinates, volumes and the cells' numbers. */
    public List<String> names() {
        List<String> first = sheet.row(0);
        List<Integer> others = IntStream.range(0, header.size())
                .filter(column -> column != volume && IntStream.of(axes).noneMatch(axis -> axis == column))
                .filter(column -> !Columns.isIndex(header.get(column)))
                .boxed()
                .toList();
        return others.stream()
                .filter(column -> others.size() == 1 || Numerals.looksLikeNumber(first.get(column)))
                .map(header::get)
                .toList();
    }

    public double[] column(String name) {
        if (header.indexOf(name) != header.lastIndexOf(name)) {
            throw sheet.error("two columns are headed '" + name + "'. Remove or rename one.");
        }
        return read(header.indexOf(name));
    }

    /** The coordinates come along, since they may show which mark is the decimal one. */
    private double[] read(int column) {
        return Numerals.read(
                        sheet,
                        IntStream.concat(IntStream.of(column), IntStream.of(axes))
                                .toArray())
                .get(0);
    }

    /** The columns of coordinates: none, two or three. */
    public List<double[]> coordinates() {
        return Numerals.read(sheet, axes);
    }

    public Optional<double[]> volumes() {
        Optional<double[]> volumes = volume < 0 ? Optional.empty() : Optional.of(read(volume));
        volumes.ifPresent(sizes -> IntStream.range(0, sizes.length)
                .filter(row -> sizes[row] <= 0)
                .findFirst()
                .ifPresent(row -> {
                    throw error(row, "column '" + header.get(volume) + "' is not above 0. Give the cell's size there.");
                }));
        return volumes;
    }

    /** For each cell, and for each boundary face if the table has them, the row that lies there. */
    public int[] rowOfPoint(Mesh mesh, double[][] places) {
        return Matching.rowOfPoint(sheet, mesh, places);
    }

    /** Refuses a table without coordinates whose first rows are numbered out of order. */
    public void requireOrdered(Mesh mesh, int count) {
        IntStream.range(0, header.size())
                .filter(column -> !header.get(column).isEmpty() && Columns.isIndex(header.get(column)))
                .findFirst()
                .ifPresent(column -> OwnValues.checkAscending(sheet, read(column), count, mesh));
    }

    public InputException error(String message) {
        return sheet.error(message);
    }

    public InputException error(int row, String message) {
        return sheet.error(row, message);
    }
}
