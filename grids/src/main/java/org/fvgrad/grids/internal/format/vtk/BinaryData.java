package org.fvgrad.grids.internal.format.vtk;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.text.Limits;

/** Decodes the binary arrays of one XML file: raw or in Base64, each after a header, and perhaps in blocks of zlib. */
final class BinaryData {
    /** Deflate cannot pack more tightly. */
    private static final int MOST_DEFLATED = 1032;

    private static final int[] SEXTETS = new int[256];

    static {
        Arrays.fill(SEXTETS, -1);
        byte[] digits =
                "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/".getBytes(StandardCharsets.US_ASCII);
        for (int i = 0; i < digits.length; i++) {
            SEXTETS[digits[i]] = i;
        }
    }

    private final Draft draft;
    private final ByteOrder order;
    private final NumberType header;
    private final String compressor;
    private final long limit;
    private long unpacked;

    /** Takes the encoding from the file's first tag. */
    BinaryData(Draft draft, XmlTag root) {
        this.draft = draft;
        order = root.text("byte_order", "").equalsIgnoreCase("BigEndian")
                ? ByteOrder.BIG_ENDIAN
                : ByteOrder.LITTLE_ENDIAN;
        header = root.text("header_type", "").endsWith("64") ? NumberType.UINT64 : NumberType.UINT32;
        compressor = root.text("compressor", "");
        limit = Limits.mostUnpacked(draft.file.toFile().length());
    }

    /** The bytes of the array of this name, which starts at {@code data[offset]} and ends by {@code end}. */
    ByteBuffer decode(String name, byte[] data, long offset, long end, boolean base64) {
        Cursor cursor = new Cursor(name, data, base64);
        if (offset < 0 || offset > data.length) {
            throw cursor.damaged();
        }
        cursor.at = (int) offset;
        if (compressor.isEmpty()) {
            // MEDCoupling writes any large number for the size, and VTK lets it pass.
            int size = cursor.size();
            long room = Math.min(end, data.length) - cursor.at;
            if (size > room && base64) {
                throw cursor.damaged();
            }
            return cursor.take(allow(Math.min(size, room)));
        }
        if (!compressor.equalsIgnoreCase("vtkZLibDataCompressor")) {
            throw draft.unsupported("it is packed by " + XmlTag.shown(compressor)
                    + ", and only zlib is read.\nSave it again with the compressor ZLib, or with none.");
        }
        int blocks = cursor.size();
        int full = cursor.size();
        int last = cursor.size();
        ByteBuffer sizes = cursor.take(header.bytes(blocks));
        long total = blocks == 0 ? 0 : (blocks - 1L) * full + (last == 0 ? full : last);
        if (total > (long) MOST_DEFLATED * (data.length - cursor.at + 3L)) {
            throw cursor.damaged();
        }
        byte[] bytes = new byte[allow(total)];
        for (int block = 0; block < blocks; block++) {
            int from = block * full;
            cursor.inflate(
                    (long) header.get(sizes, block), bytes, from, block == blocks - 1 ? bytes.length - from : full);
        }
        return ByteBuffer.wrap(bytes).order(order);
    }

    private int allow(long bytes) {
        unpacked += bytes;
        if (unpacked > limit || bytes > Integer.MAX_VALUE - 8) {
            throw draft.error("its arrays unpack to over " + (Math.min(limit, Integer.MAX_VALUE) >> 20)
                    + " MiB, which is the limit for its size. If it is not damaged, save it without compression.");
        }
        return (int) bytes;
    }

    private final class Cursor {
        private final String name;
        private final byte[] data;
        private final boolean base64;
        private int at;
        private int bits;
        private int bitCount;

        Cursor(String name, byte[] data, boolean base64) {
            this.name = name;
            this.data = data;
            this.base64 = base64;
        }

        int size() {
            double size = header.get(take(header.bytes(1)), 0);
            if (size < 0 || size > Integer.MAX_VALUE) {
                throw damaged();
            }
            return (int) size;
        }

        ByteBuffer take(long count) {
            if (count < 0 || count > data.length - at) {
                throw damaged();
            }
            if (base64) {
                return ByteBuffer.wrap(fromBase64((int) count)).order(order);
            }
            at += (int) count;
            return ByteBuffer.wrap(data, at - (int) count, (int) count).slice().order(order);
        }

        /** Writers encode the header with the data or apart, so padding may stand in the middle, as may blanks. */
        private byte[] fromBase64(int count) {
            byte[] bytes = new byte[count];
            for (int filled = 0; filled < count; ) {
                int c = at < data.length ? data[at++] & 0xFF : 0xFF;
                if (SEXTETS[c] >= 0) {
                    bits = (bits << 6) | SEXTETS[c];
                    bitCount += 6;
                    if (bitCount >= 8) {
                        bitCount -= 8;
                        bytes[filled++] = (byte) (bits >> bitCount);
                    }
                } else if (c == '=') {
                    bitCount = 0;
                } else if (c > ' ') {
                    throw damaged();
                }
            }
            return bytes;
        }

        void inflate(long packed, byte[] into, int from, int count) {
            ByteBuffer input = take(packed);
            Inflater inflater = new Inflater();
            try {
                inflater.setInput(input);
                // Asking for one byte more makes zlib reach its checksum.
                if (inflater.inflate(into, from, count) < count
                        || inflater.inflate(new byte[1]) > 0
                        || !inflater.finished()) {
                    throw damaged();
                }
            } catch (DataFormatException e) {
                throw damaged();
            } finally {
                inflater.end();
            }
        }

        InputException damaged() {
            return draft.error("the binary data of the array '" + XmlTag.shown(name)
                    + "' are damaged or cut short. Copy or export the file again.");
        }
    }
}
