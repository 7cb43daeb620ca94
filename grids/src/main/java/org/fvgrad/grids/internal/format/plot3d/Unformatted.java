package org.fvgrad.grids.internal.format.plot3d;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.plot3d.Plot3dLayout.Block;
import org.fvgrad.grids.internal.format.text.TokenStream;
import org.fvgrad.grids.internal.support.DoubleList;
import org.fvgrad.grids.internal.support.IntList;

/**
 * A binary Plot3D file. It tells neither its byte order nor its widths, nor whether it has Fortran's record marks, so
 * the reading is taken that accounts for every byte.
 */
final class Unformatted {
    private static final int MOST_BYTES = Integer.MAX_VALUE - 16;
    private static final int MOST_BLOCKS = 1_000_000;
    private static final int[] WIDTHS = {4, 8};

    private final ByteBuffer data;

    /** The length of each record, if there are marks. */
    private final IntList records;

    private Unformatted(ByteBuffer data, IntList records) {
        this.data = data;
        this.records = records;
    }

    /** Gives the numbers as a formatted file would have them, and returns their layout. */
    static Plot3dLayout read(TokenStream in, Draft draft, DoubleList numbers) {
        byte[] bytes = in.bytes(MOST_BYTES);
        if (in.peek() >= 0) {
            throw draft.unsupported("it is a binary file of over 2 GiB. If it is Plot3D, write it as formatted text.");
        }
        List<Unformatted> readings = new ArrayList<>();
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            for (int width : WIDTHS) {
                withoutMarks(ByteBuffer.wrap(bytes).order(order), width).ifPresent(file -> readings.add(0, file));
            }
            readings.add(new Unformatted(ByteBuffer.wrap(bytes).order(order), new IntList()));
        }
        for (int integer : WIDTHS) {
            for (Unformatted file : readings) {
                for (Plot3dLayout layout : file.layouts(integer)) {
                    for (int real : WIDTHS) {
                        double node = layout.axes() * real + (layout.blanked() ? integer : 0);
                        if ((double) layout.header() * integer + node * layout.nodes() == file.data.limit()) {
                            file.decode(layout, integer, real, numbers, draft);
                            return layout;
                        }
                    }
                }
            }
        }
        throw misfit(draft, bytes.length);
    }

    private static InputException misfit(Draft draft, int size) {
        return draft.unsupported(
                "it is a binary file of no known format: its " + size + " bytes fit no layout of a Plot3D grid.\n"
                        + "Is it cut short, or a solution and not a grid? If it is another program's format, convert it to Gmsh's MSH.");
    }

    /** The contents, if the whole file is records that each stand between two copies of their length. */
    private static Optional<Unformatted> withoutMarks(ByteBuffer file, int width) {
        IntList records = new IntList();
        for (int at = 0; at < file.limit(); at += records.last() + 2 * width) {
            long room = (long) file.limit() - at - 2L * width;
            long length = room > 0 ? integer(file, at, width) : 0;
            if (length <= 0 || length > room || integer(file, at + width + (int) length, width) != length) {
                return Optional.empty();
            }
            records.add((int) length);
        }
        ByteBuffer data =
                ByteBuffer.allocate(file.limit() - 2 * width * records.size()).order(file.order());
        for (int record = 0; record < records.size(); record++) {
            data.put(file.slice(data.position() + (2 * record + 1) * width, records.get(record)));
        }
        return Optional.of(new Unformatted(data.flip(), records));
    }

    private static long integer(ByteBuffer bytes, int at, int width) {
        return width == Integer.BYTES ? bytes.getInt(at) : bytes.getLong(at);
    }

    private List<Plot3dLayout> layouts(int width) {
        DoubleList header = new DoubleList();
        long blocks = data.limit() < width ? 0 : Math.max(1, Math.min(integer(data, 0, width), MOST_BLOCKS));
        while (header.size() < Math.min(1 + 3 * blocks, data.limit() / width)) {
            header.add((double) integer(data, header.size() * width, width));
        }
        return Plot3dLayout.candidates(header, records.size() == 0 ? 1 : records.get(0) / width);
    }

    private void decode(Plot3dLayout layout, int integer, int real, DoubleList numbers, Draft draft) {
        int at = 0;
        for (; numbers.size() < layout.header(); at += integer) {
            numbers.add((double) integer(data, at, integer));
        }
        boolean byPlanes = isByPlanes(layout, integer);
        for (Block block : layout.blocks()) {
            int planes = byPlanes ? block.nk() : 1;
            int nodes = (int) block.nodes() / planes;
            int planeBytes = nodes * (layout.axes() * real + (layout.blanked() ? integer : 0));
            for (int value = 0; value < layout.valuesPerNode(); value++) {
                for (int plane = 0; plane < planes; plane++) {
                    int from = at + plane * planeBytes + value * nodes * real;
                    for (int node = 0; node < nodes; node++) {
                        numbers.add(
                                value < layout.axes()
                                        ? coordinate(from + node * real, real, draft)
                                        : (double) integer(data, from + node * integer, integer));
                    }
                }
            }
            at += planes * planeBytes;
        }
    }

    /** In the arrangement "planes", each k has a record of its own, with all its coordinates. */
    private boolean isByPlanes(Plot3dLayout layout, int integer) {
        int left = records.size();
        for (int header = layout.header() * integer; header > 0 && left > 0; left--) {
            header -= records.get(records.size() - left);
        }
        return left == layout.blocks().stream().mapToLong(Block::nk).sum();
    }

    private double coordinate(int at, int width, Draft draft) {
        double value = width == Float.BYTES ? data.getFloat(at) : data.getDouble(at);
        if (!Double.isFinite(value)) {
            throw draft.error(
                    "as binary Plot3D, it has a coordinate " + value + ", not a finite number. Export the grid again.");
        }
        return value;
    }
}
