package org.fvgrad.validation.internal.figure.picture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** ShownCells painted into a PNG image. It does without java.awt, which wants a display or native libraries. */
final class Raster {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte BITS_PER_PIXEL = 8;
    private static final byte INDEXED_COLOUR = 3;

    private final int width;
    private final int height;
    /** Rows of palette indices, each after a zero byte that means "not filtered". Index 0 is white. */
    private final byte[] rows;

    private double[] crossings = new double[8];

    Raster(int width, int height) {
        this.width = width;
        this.height = height;
        rows = new byte[(width + 1) * height];
    }

    /** Paints the pixels whose centres lie in a polygon. The first {@code count} points are its edges, in pairs. */
    void fill(double[] x, double[] y, int count, int shade) {
        double top = y[0];
        double bottom = y[0];
        for (int i = 1; i < count; i++) {
            top = Math.min(top, y[i]);
            bottom = Math.max(bottom, y[i]);
        }
        crossings = count > crossings.length ? new double[count] : crossings;
        for (int row = firstPixel(top, height); row < firstPixel(bottom, height); row++) {
            double centre = row + 0.5;
            int found = 0;
            for (int i = 0; i < count; i += 2) {
                int j = i + 1;
                if ((y[i] <= centre) != (y[j] <= centre)) {
                    crossings[found++] = x[i] + (centre - y[i]) / (y[j] - y[i]) * (x[j] - x[i]);
                }
            }
            Arrays.sort(crossings, 0, found);
            int start = row * (width + 1) + 1;
            for (int i = 0; i < found; i += 2) {
                int from = start + firstPixel(crossings[i], width);
                Arrays.fill(rows, from, start + firstPixel(crossings[i + 1], width), (byte) (shade + 1));
            }
        }
    }

    /** The first pixel whose centre is at or after a coordinate. */
    private static int firstPixel(double coordinate, int pixels) {
        return (int) Math.max(0, Math.min(pixels, Math.ceil(coordinate - 0.5)));
    }

    String base64Png() {
        ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
        header.put(BITS_PER_PIXEL).put(INDEXED_COLOUR);
        ByteBuffer palette = ByteBuffer.allocate(3 * (ColourScale.MISSING + 2));
        for (int shade = -1; shade <= ColourScale.MISSING; shade++) {
            int rgb = shade < 0 ? 0xffffff : ColourScale.rgb(shade);
            palette.put((byte) (rgb >> 16)).putShort((short) rgb);
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.writeBytes(SIGNATURE);
        png.writeBytes(chunk("IHDR", header.array()));
        png.writeBytes(chunk("PLTE", palette.array()));
        png.writeBytes(chunk("IDAT", compressedRows()));
        png.writeBytes(chunk("IEND", new byte[0]));
        return Base64.getEncoder().encodeToString(png.toByteArray());
    }

    private byte[] compressedRows() {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(compressed)) {
            out.write(rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return compressed.toByteArray();
    }

    private static byte[] chunk(String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12).putInt(data.length);
        chunk.put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, data.length + 4);
        return chunk.putInt((int) checksum.getValue()).array();
    }
}
