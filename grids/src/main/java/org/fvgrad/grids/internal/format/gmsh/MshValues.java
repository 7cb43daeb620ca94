package org.fvgrad.grids.internal.format.gmsh;

import java.nio.ByteOrder;
import org.fvgrad.grids.internal.format.text.TokenStream;

/** The version of an MSH file, and its three kinds of value, which read alike in ASCII and in binary. */
final class MshValues {
    /** The layouts of the sections. */
    enum Version {
        V2,
        V40,
        V41
    }

    final TokenStream in;
    final Version version;
    final boolean binary;
    private final int sizeBytes;

    /** Reads the body of {@code $MeshFormat}. */
    MshValues(TokenStream in) {
        this.in = in;
        double number = in.real("the version of the format");
        if (number >= 2 && number < 3) {
            version = Version.V2;
        } else if (number == 4 || number == 4.1) {
            version = number == 4 ? Version.V40 : Version.V41;
        } else {
            throw in.error("MSH version " + number
                    + " cannot be read. Save it as version 4.1: gmsh FILE -save -format msh41 -o new.msh");
        }
        long fileType = in.integer("0 for ASCII or 1 for binary");
        long dataSize = in.integer("the data size");
        binary = fileType == 1;
        if ((fileType != 0 && !binary) || (binary && dataSize != 8 && (dataSize != 4 || version != Version.V41))) {
            throw in.error("file type " + fileType + " with data size " + dataSize
                    + " is not part of the format. Export the mesh again.");
        }
        sizeBytes = dataSize == 4 ? Integer.BYTES : Long.BYTES;
        if (binary) {
            in.skipLine();
            long one = in.binaryInteger(Integer.BYTES, "the mark of the byte order");
            if (one != 1 && one != 1 << 24) {
                throw in.error(
                        "the mark of the byte order is damaged. Was this binary file copied as text? Export it again.");
            }
            in.binary(one == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        }
    }

    /** Moves from a line of text to the values that follow it. */
    void startData() {
        if (binary) {
            in.skipLine();
        }
    }

    /** An {@code int} of the specification. */
    long integer(String what) {
        return binary ? in.binaryInteger(Integer.BYTES, what) : in.integer(what);
    }

    /** A {@code size_t} of the specification. */
    long size(String what) {
        return binary ? in.binaryInteger(sizeBytes, what) : in.integer(what);
    }

    int count(String what) {
        return in.checkCount(size(what), what);
    }

    /** The tag of a node or an element. */
    long tag(String what) {
        return version == Version.V41 ? size(what) : integer(what);
    }

    double coordinate(String what) {
        double value = binary ? in.binaryReal(Double.BYTES, what) : in.real(what);
        if (!Double.isFinite(value)) {
            throw in.error(what + " is " + value + ", not a finite number. Mesh the domain again.");
        }
        return value;
    }

    /** Passes numbers that are not used. Bounding boxes may hold anything, even infinities. */
    void skipReals(long count, String what) {
        for (long i = 0; i < count; i++) {
            if (binary) {
                in.binaryReal(Double.BYTES, what);
            } else if (in.word().isEmpty()) {
                throw in.cutShort(what);
            }
        }
    }
}
