package org.fvgrad.grids.internal.format.vtk;

import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.text.Limits;
import org.fvgrad.grids.internal.format.text.TokenStream;
import org.fvgrad.grids.internal.format.vtk.DataArray.Stored;
import org.fvgrad.grids.internal.support.DoubleList;
import org.jspecify.annotations.Nullable;

/** Reads VTK's legacy format, to version 5.1. Its keywords are text, and its arrays text or big-endian binary. */
final class LegacyReader {
    private static final Map<String, Integer> COMPONENTS = Map.of(
            "VECTORS",
            3,
            "NORMALS",
            3,
            "TENSORS",
            9,
            "TENSORS6",
            6,
            "GLOBAL_IDS",
            1,
            "PEDIGREE_IDS",
            1,
            "EDGE_FLAGS",
            1);

    private final TokenStream in;
    private final Draft draft;
    private final Piece piece;
    private final Map<String, DataArray> geometry = new HashMap<>();
    private final Map<CellType, CellList> lists = new EnumMap<>(CellType.class);
    private final int[] size = new int[3];
    private final int[] first = new int[3];
    private final double[] origin = new double[3];
    private final double[] spacing = {1, 1, 1};
    private final double[] direction = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    private boolean binary;

    /** Where arrays go, and their number of tuples. Those before any cell or point data are dropped. */
    private List<DataArray> arrays = new ArrayList<>();

    private int tuples;
    private int lastComponents;

    /** Before version 5 there are no offsets, and each cell starts with its count. */
    private record CellList(int count, @Nullable DataArray offsets, DataArray numbers) {}

    private LegacyReader(TokenStream in, Draft draft) {
        this.in = in;
        this.draft = draft;
        piece = new Piece(draft);
    }

    static Piece read(TokenStream in, Draft draft) {
        LegacyReader reader = new LegacyReader(in, draft);
        String kind = reader.header();
        while (in.more()) {
            reader.section(reader.keyword());
        }
        reader.assemble(kind);
        return reader.piece;
    }

    private String keyword() {
        return in.word().toUpperCase(Locale.ROOT);
    }

    /** Passes the title, which may be any text, and returns the kind of data set. */
    private String header() {
        String before = "";
        for (String word = keyword(); !(word.equals("DATASET") && before.matches("ASCII|BINARY")); word = keyword()) {
            if (!in.more()) {
                throw in.cutShort("ASCII or BINARY, and then DATASET,");
            }
            before = word;
        }
        binary = before.equals("BINARY");
        if (binary) {
            in.binary(ByteOrder.BIG_ENDIAN);
        }
        return keyword();
    }

    private void section(String keyword) {
        switch (keyword) {
            case "POINTS" -> geometry.put(keyword, typed(keyword, in.count("the number of points"), 3));
            case "X_COORDINATES", "Y_COORDINATES", "Z_COORDINATES" ->
                geometry.put(keyword, typed(keyword, in.count("the number of coordinates"), 1));
            case "CELL_TYPES" ->
                geometry.put(keyword, array(keyword, NumberType.INT32, in.count("the number of cells"), 1));
            case "CELLS", "POLYGONS" -> lists.put(CellType.POLYGON, cellList(keyword));
            case "VERTICES" -> lists.put(CellType.VERTICES, cellList(keyword));
            case "LINES" -> lists.put(CellType.POLYLINE, cellList(keyword));
            case "TRIANGLE_STRIPS" -> lists.put(CellType.STRIP, cellList(keyword));
            case "DIMENSIONS", "EXTENT" -> {
                for (int axis = 0; axis < 3; axis++) {
                    first[axis] = keyword.equals("EXTENT") ? (int) in.integer("the start of an extent") : 0;
                    size[axis] = in.checkCount(
                            in.integer("a size") - (keyword.equals("EXTENT") ? first[axis] - 1L : 0), "a size");
                }
            }
            case "ORIGIN" -> reals(origin);
            case "SPACING", "ASPECT_RATIO" -> reals(spacing);
            case "DIRECTION" -> reals(direction);
            case "CELL_DATA", "POINT_DATA" -> {
                arrays = keyword.equals("CELL_DATA") ? piece.cellArrays : piece.pointArrays;
                tuples = in.count("the number of values");
            }
            case "FIELD" -> field();
            case "METADATA" -> metadata();
            default -> attribute(keyword);
        }
    }

    private void reals(double[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = in.real("a coordinate");
        }
    }

    private void attribute(String keyword) {
        NumberType colour = binary ? NumberType.UINT8 : NumberType.FLOAT32;
        switch (keyword) {
            case "SCALARS" -> {
                String name = name();
                String type = in.word();
                int components = in.moreOnLine() && Character.isDigit(in.peek()) ? in.count("the components") : 1;
                if (binary || (in.more() && Character.toUpperCase(in.peek()) == 'L')) {
                    in.expect("LOOKUP_TABLE");
                    in.word();
                }
                keep(name, type, tuples, components);
            }
            case "COLOR_SCALARS" -> array(name(), colour, tuples, in.count("the number of components"));
            case "LOOKUP_TABLE" -> array(name(), colour, in.count("the number of colours"), 4);
            case "TEXTURE_COORDINATES" -> {
                String name = name();
                int components = in.count("the number of components");
                keep(name, in.word(), tuples, components);
            }
            default -> {
                Integer components = COMPONENTS.get(keyword);
                if (components == null) {
                    throw in.error("expected a keyword of VTK but found '" + XmlTag.shown(keyword)
                            + "'. Correct the count of the array before it, or export the file again.");
                }
                keep(name(), in.word(), tuples, components);
            }
        }
    }

    private String name() {
        String word = in.word();
        boolean encoded = word.contains("%") && !word.matches(".*%(?!\\p{XDigit}{2}).*");
        return encoded ? URLDecoder.decode(word.replace("+", "%2B"), StandardCharsets.UTF_8) : word;
    }

    private void field() {
        in.word();
        int left = in.count("the number of arrays");
        while (left > 0) {
            String name = name();
            if (name.equalsIgnoreCase("METADATA") && !in.moreOnLine()) {
                metadata();
                continue;
            }
            if (!name.equalsIgnoreCase("NULL_ARRAY")) {
                int components = in.count("the number of components");
                int count = in.count("the number of tuples");
                keep(name, in.word(), count, components);
            }
            left--;
        }
    }

    /** It ends at a blank line, but for that of a component without a name. */
    private void metadata() {
        in.skipLine();
        while (in.moreOnLine()) {
            int lines = keyword().equals("COMPONENT_NAMES") ? 1 + lastComponents : 1;
            for (; lines > 0 && in.peek() >= 0; lines--) {
                in.skipLine();
            }
        }
    }

    private void keep(String name, String type, int count, int components) {
        if (type.toLowerCase(Locale.ROOT).matches("(utf8_)?string|variant")) {
            in.skipLine();
            for (long left = (long) count * components; left > 0; left--) {
                skipText(binary && !type.equalsIgnoreCase("variant"));
            }
            lastComponents = components;
        } else {
            arrays.add(array(name, type(type), count, components));
        }
    }

    /** In binary the top two bits say whether the length takes 8, 4, 2 or 1 bytes. */
    private void skipText(boolean counted) {
        int lead = in.peek();
        if (lead < 0) {
            throw in.cutShort("a string");
        }
        if (counted) {
            byte[] header = in.bytes(8 >> (lead >> 6));
            long length = lead & 0x3F;
            for (int i = 1; i < header.length; i++) {
                length = (length << 8) | (header[i] & 0xFF);
            }
            in.bytes(length);
        } else {
            in.skipLine();
        }
    }

    private NumberType type(String name) {
        return NumberType.named(name)
                .orElseThrow(() -> name.isEmpty()
                        ? in.cutShort("a type")
                        : in.error("expected a type such as float or int but found '" + XmlTag.shown(name)
                                + "'. Correct it, or export the file again."));
    }

    private DataArray typed(String name, int count, int components) {
        return array(name, type(in.word()), count, components);
    }

    private DataArray array(String name, NumberType type, int count, int components) {
        if (binary) {
            in.moreOnLine();
            in.accept('\r');
            in.accept('\n');
        }
        return numbers(name, type, count, components);
    }

    private DataArray numbers(String name, NumberType type, int count, int components) {
        long total = (long) count * components;
        String what = "a number of " + XmlTag.shown(name);
        if (components < 1 || total > 10L * Limits.MOST_ITEMS) {
            throw in.error("an array of " + count + " by " + components
                    + " numbers is outside the limits. Is the file damaged?");
        }
        Stored stored;
        if (binary) {
            byte[] bytes = in.bytes(type.bytes(total));
            if (bytes.length < type.bytes(total)) {
                throw in.cutShort(what);
            }
            stored = Stored.of(ByteBuffer.wrap(bytes), type);
        } else {
            DoubleList numbers = new DoubleList();
            while (numbers.size() < total) {
                numbers.add(name.equals("POINTS") ? in.real(what) : in.anyReal(what));
            }
            stored = Stored.of(numbers);
        }
        lastComponents = components;
        return new DataArray(draft, name, type, components, () -> stored);
    }

    /** The layout shows in what follows, since a version number is often wrong. No count starts with the byte O. */
    private CellList cellList(String keyword) {
        int count = in.count("the number of cells");
        int numbers = in.count("the size of the list of cells");
        if (binary) {
            in.skipLine();
        } else {
            in.more();
        }
        if (Character.toUpperCase(in.peek()) != 'O') {
            return new CellList(count, null, numbers(keyword, NumberType.INT32, numbers, 1));
        }
        in.expect("OFFSETS");
        DataArray offsets = typed("OFFSETS", count, 1);
        if (in.more() && Character.toUpperCase(in.peek()) == 'M') {
            metadata();
        }
        in.expect("CONNECTIVITY");
        return new CellList(Math.max(count - 1, 0), offsets, typed("CONNECTIVITY", numbers, 1));
    }

    private void assemble(String kind) {
        switch (kind) {
            case "UNSTRUCTURED_GRID" -> {
                addPoints();
                CellList cells = lists.get(CellType.POLYGON);
                if (cells != null) {
                    DataArray types = required("CELL_TYPES").ofTuples(cells.count);
                    addCells(cells, cell -> types.integer(cell, 0, 255));
                }
            }
            case "POLYDATA" -> {
                addPoints();
                for (CellType type : XmlReader.POLYDATA_ORDER) {
                    CellList cells = lists.get(type);
                    if (cells != null) {
                        addCells(cells, cell -> type.number());
                    }
                }
            }
            case "STRUCTURED_GRID" -> piece.addStructured(size, required("POINTS"));
            case "RECTILINEAR_GRID" ->
                piece.addRectilinear(
                        size, List.of(required("X_COORDINATES"), required("Y_COORDINATES"), required("Z_COORDINATES")));
            case "STRUCTURED_POINTS" -> piece.addImage(size, first, origin, spacing, direction);
            default -> throw VtkFile.noMesh(draft, kind);
        }
    }

    private DataArray required(String keyword) {
        DataArray array = geometry.get(keyword);
        if (array == null) {
            throw in.cutShort(keyword);
        }
        return array;
    }

    private void addPoints() {
        DataArray points = required("POINTS");
        piece.addPoints(points, points.size() / 3);
    }

    private void addCells(CellList cells, IntUnaryOperator type) {
        if (cells.offsets != null) {
            piece.addCells(cells.numbers, cells.offsets, 1, type);
            return;
        }
        int at = 0;
        for (int cell = 0; cell < cells.count; cell++) {
            int end = at + 1 + cells.numbers.integer(at, 0, cells.numbers.size() - at - 1);
            piece.addItems(cells.numbers, at + 1, end);
            piece.endCell(type.applyAsInt(cell));
            at = end;
        }
        if (at < cells.numbers.size()) {
            throw cells.numbers.error("has more than the " + cells.count + " cells that its heading gives");
        }
    }
}
