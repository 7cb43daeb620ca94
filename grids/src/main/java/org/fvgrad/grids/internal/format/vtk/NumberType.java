package org.fvgrad.grids.internal.format.vtk;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How the numbers of an array are stored. Each constant is named as in XML, and has its names in legacy files. */
public enum NumberType {
    BIT(1, "bit"),
    INT8(8, "char", "signed_char", "vtktypeint8"),
    UINT8(8, "unsigned_char", "vtktypeuint8"),
    INT16(16, "short", "vtktypeint16"),
    UINT16(16, "unsigned_short", "vtktypeuint16"),
    INT32(32, "int", "vtkidtype", "vtktypeint32"),
    UINT32(32, "unsigned_int", "vtktypeuint32"),
    INT64(64, "long", "vtktypeint64"),
    UINT64(64, "unsigned_long", "vtktypeuint64"),
    FLOAT32(32, "float", "vtktypefloat32"),
    FLOAT64(64, "double", "vtktypefloat64");

    final int bits;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> legacyNames;

    NumberType(int bits, String... legacyNames) {
        this.bits = bits;
        this.legacyNames = List.of(legacyNames);
    }

    static Optional<NumberType> named(String name) {
        return Arrays.stream(values())
                .filter(type ->
                        type.name().equalsIgnoreCase(name) || type.legacyNames.contains(name.toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    public boolean isInteger() {
        return this != FLOAT32 && this != FLOAT64;
    }

    /** The bytes that so many numbers take. */
    long bytes(long count) {
        return (count * bits + 7) / 8;
    }

    double get(ByteBuffer bytes, int index) {
        return switch (this) {
            case BIT -> (bytes.get(index / 8) >> (7 - index % 8)) & 1;
            case INT8 -> bytes.get(index);
            case UINT8 -> Byte.toUnsignedInt(bytes.get(index));
            case INT16 -> bytes.getShort(2 * index);
            case UINT16 -> Short.toUnsignedInt(bytes.getShort(2 * index));
            case INT32 -> bytes.getInt(4 * index);
            case UINT32 -> (double) Integer.toUnsignedLong(bytes.getInt(4 * index));
            case INT64, UINT64 -> (double) bytes.getLong(8 * index);
            case FLOAT32 -> bytes.getFloat(4 * index);
            case FLOAT64 -> bytes.getDouble(8 * index);
        };
    }
}
