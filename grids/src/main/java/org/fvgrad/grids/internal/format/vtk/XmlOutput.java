package org.fvgrad.grids.internal.format.vtk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.fvgrad.grids.internal.support.Markup;
import org.fvgrad.grids.internal.support.Parallel;

/** Text and binary arrays in Base64. The length of an encoding is known beforehand, so threads share each array. */
final class XmlOutput {
    /** A multiple of three, so that the blocks' encodings join up, and of the size of every value. */
    private static final int BLOCK = 3 << 15;

    private static final int ENCODED = BLOCK / 3 * 4;

    private final FileChannel channel;
    private long position;

    /** Puts the values from {@code from} up to {@code to} at the position of a buffer. */
    private interface Source {
        void put(ByteBuffer bytes, int from, int to);
    }

    XmlOutput(FileChannel channel) {
        this.channel = channel;
    }

    void text(String text) throws IOException {
        position = writeAt(position, ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8)));
    }

    void bytes(String name, byte[] values) throws IOException {
        array("UInt8", name, 1, values.length, 1, (bytes, from, to) -> bytes.put(values, from, to - from));
    }

    /** Writes the values from {@code first} on. */
    void integers(String name, int[] values, int first) throws IOException {
        array(
                "Int32",
                name,
                1,
                values.length - first,
                Integer.BYTES,
                (bytes, from, to) -> bytes.asIntBuffer().put(values, first + from, to - from));
    }

    /** One component is a scalar. VTK's vectors have three in 2D too. */
    void reals(String name, int count, List<IntToDoubleFunction> components) throws IOException {
        int width = components.size() == 1 ? 1 : 3;
        array("Float64", name, width, Math.multiplyExact(width, count), Double.BYTES, (bytes, from, to) -> {
            double[] values = new double[to - from];
            for (int axis = 0; axis < components.size(); axis++) {
                int at = Math.floorMod(axis - from, width);
                fill(values, at, width, components.get(axis), (from + at) / width);
            }
            bytes.asDoubleBuffer().put(values);
        });
    }

    private static void fill(double[] values, int first, int stride, IntToDoubleFunction component, int firstItem) {
        for (int at = first, item = firstItem; at < values.length; at += stride) {
            values[at] = component.applyAsDouble(item++);
        }
    }

    private void array(String type, String name, int components, int values, int bytesEach, Source source)
            throws IOException {
        text("<DataArray type=\"" + type + "\" Name=\"" + Markup.escape(name) + "\" NumberOfComponents=\"" + components
                + "\" format=\"binary\">\n");
        long length = Long.BYTES + (long) values * bytesEach;
        long blocks = (length + BLOCK - 1) / BLOCK;
        int parts = (int) Math.min(blocks, Parallel.threads());
        try {
            Parallel.forEach(
                    parts,
                    part -> encode(blocks * part / parts, blocks * (part + 1) / parts, length, bytesEach, source));
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
        position += (length + 2) / 3 * 4;
        text("\n</DataArray>\n");
    }

    /** Writes some blocks of an array, whose first bytes give the length of the rest. */
    private void encode(long firstBlock, long endBlock, long length, int bytesEach, Source source) {
        byte[] plain = new byte[(int) Math.min(BLOCK, length)];
        byte[] encoded = new byte[(plain.length + 2) / 3 * 4];
        for (long block = firstBlock; block < endBlock; block++) {
            long start = block * BLOCK;
            long end = Math.min(length, start + BLOCK);
            plain = end - start == plain.length ? plain : Arrays.copyOf(plain, (int) (end - start));
            ByteBuffer bytes = ByteBuffer.wrap(plain).order(ByteOrder.LITTLE_ENDIAN);
            if (block == 0) {
                bytes.putLong(length - Long.BYTES);
            }
            source.put(
                    bytes, (int) (Math.max(0, start - Long.BYTES) / bytesEach), (int) ((end - Long.BYTES) / bytesEach));
            try {
                writeAt(
                        position + block * ENCODED,
                        ByteBuffer.wrap(encoded, 0, Base64.getEncoder().encode(plain, encoded)));
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        }
    }

    private long writeAt(long start, ByteBuffer bytes) throws IOException {
        long at = start;
        while (bytes.hasRemaining()) {
            at += channel.write(bytes, at);
        }
        return at;
    }
}
