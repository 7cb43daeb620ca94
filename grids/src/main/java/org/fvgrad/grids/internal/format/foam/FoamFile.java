package org.fvgrad.grids.internal.format.foam;

import java.io.ByteArrayOutputStream;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.draft.UnsupportedMeshException;
import org.fvgrad.grids.internal.format.text.Limits;
import org.fvgrad.grids.internal.format.text.TokenStream;
import org.fvgrad.grids.internal.support.DoubleList;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.TextFiles;

/** The syntax of one OpenFOAM file: comments, dictionaries, and lists in ASCII or binary. */
final class FoamFile {
    private static final String PUNCTUATION = "(){};/\"";

    private static final int POINTS_AT_ONCE = 512;

    private final TokenStream in;
    private final Map<String, String> header;
    private final boolean binary;
    private final int labelBytes;
    private final int scalarBytes;
    private final boolean widthsAreStated;

    /** A dictionary: the first word of each entry, and the labels of its entry {@code cellLabels} or {@code faceLabels}. */
    record Dictionary(Map<String, String> words, IntList labels) {}

    /** The sizes in bytes of the numbers of a binary file. */
    private record Widths(int label, int scalar) {}

    private FoamFile(TokenStream in, Widths unstated) {
        this.in = in;
        in.head();
        in.punctuation(PUNCTUATION);
        while (skip() >= 0 && Character.isLetter(in.peek()) && !in.word().equalsIgnoreCase("FoamFile")) {
            in.skipLine();
        }
        header = skip() == '{' ? dictionary().words : Map.of();
        binary = "binary".equalsIgnoreCase(header.get("format"));
        String arch = header.getOrDefault("arch", "");
        labelBytes = width(arch, "label", unstated.label);
        scalarBytes = width(arch, "scalar", unstated.scalar);
        widthsAreStated = !binary || (arch.contains("label=") && arch.contains("scalar="));
        if (binary) {
            in.binary(arch.contains("MSB") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        }
    }

    private static int width(String arch, String kind, int unstated) {
        return arch.contains(kind + "=64") ? Long.BYTES : arch.contains(kind + "=32") ? Integer.BYTES : unstated;
    }

    /**
     * Opens a file, and hands what follows its header to {@code body}, perhaps more than once. Older binary files do
     * not state their widths. Wide numbers are tried first, since narrow ones that are read as wide overrun their
     * list, whereas half of a wide list may pass for a narrow one. The usual widths come last, and give the error.
     */
    static <T> T read(Path file, Function<FoamFile, T> body) {
        Iterator<Widths> guesses =
                List.of(new Widths(8, 8), new Widths(4, 4), new Widths(4, 8)).iterator();
        while (true) {
            try (TokenStream in = new TokenStream(file)) {
                FoamFile foam = new FoamFile(in, guesses.next());
                if ("decomposedBlockData".equals(foam.header.get("class"))) {
                    throw new UnsupportedMeshException(file + " is in the collated format, and holds the parts of a"
                            + " decomposed mesh.\nName the case folder. If that has no mesh, run "
                            + MeshFolders.reconstruction(file.resolveSibling("")) + ".");
                }
                try {
                    T result = body.apply(foam);
                    in.finish();
                    return result;
                } catch (InputException e) {
                    if (foam.widthsAreStated || !guesses.hasNext()) {
                        throw e;
                    }
                }
            }
        }
    }

    /** An entry of the header, or nothing. */
    String header(String key) {
        return header.getOrDefault(key, "");
    }

    /** Passes blanks and comments, and returns the next byte. */
    int skip() {
        while (in.more() && in.accept('/')) {
            if (in.accept('*')) {
                while (in.peek() >= 0 && !closesComment()) {
                    in.more();
                }
            } else {
                in.skipLine();
            }
        }
        return in.peek();
    }

    private boolean closesComment() {
        boolean star = in.peek() == '*';
        in.advance();
        return star && in.accept('/');
    }

    void expect(char mark) {
        if (skip() != mark) {
            throw in.unexpected("'" + mark + "'");
        }
        in.advance();
    }

    /** Reads a list, whose length may be left out in ASCII. {@code raw} items have no text between them. */
    private void list(String what, boolean raw, Runnable item) {
        items(length(what), raw, item);
    }

    /** The length of the list that follows, or -1 if it has none. */
    int length(String what) {
        return skip() == '(' ? -1 : in.count("the number of " + what);
    }

    void items(int count, boolean raw, Runnable item) {
        if (count == 0 && skip() != '(') {
            return;
        }
        expect('(');
        for (int i = 0; count < 0 ? skip() != ')' : i < count; i++) {
            if (!raw) {
                skip();
            }
            item.run();
        }
        expect(')');
    }

    IntList labels(String what) {
        IntList labels = new IntList();
        labels(what, labels);
        return labels;
    }

    private void labels(String what, IntList into) {
        labels(length(what), 0, into);
    }

    private void labels(int count, int least, IntList into) {
        if (binary && count > 0) {
            items(1, true, () -> in.binaryCounts(labelBytes, count, least, "a label", into));
        } else {
            items(count, binary, () -> into.add(label(binary, least)));
        }
    }

    private int label(boolean raw, int least) {
        long label = raw ? in.binaryInteger(labelBytes, "a label") : in.integer("a label");
        return label == least ? least : in.checkCount(label, "a label");
    }

    /** Reads owners or neighbours, none below {@code least}. If all are the same, they have the short form {@code 6{0}}. */
    int[] cellsOfFaces(String what, int faces, int least) {
        IntList cells = new IntList();
        int count = length(what);
        if (count >= 0 && skip() == '{') {
            in.advance();
            int cell = label(false, least);
            for (int i = 0; i < Math.min(count, faces + 1); i++) {
                cells.add(cell);
            }
        } else {
            labels(count, least, cells);
        }
        return cells.shared();
    }

    Draft points(Draft into) {
        int count = length("points");
        if (binary && count != 0) {
            items(1, true, () -> binaryPoints(in.checkCount(count, "the number of points"), into));
        } else {
            items(count, false, () -> {
                expect('(');
                into.addNode(in.real("a point's x"), in.real("a point's y"), in.real("a point's z"));
                expect(')');
            });
        }
        return into;
    }

    private void binaryPoints(int count, Draft into) {
        into.axes.replaceAll(empty -> new DoubleList(in.plausible(count, 3 * scalarBytes)));
        double[] run = new double[3 * POINTS_AT_ONCE];
        for (int done = 0; done < count; done += POINTS_AT_ONCE) {
            int values = 3 * Math.min(POINTS_AT_ONCE, count - done);
            in.binaryReals(scalarBytes, run, values, "a coordinate");
            requireFinite(run, values, done);
            for (int axis = 0; axis < 3; axis++) {
                into.axes.get(axis).addEvery(3, run, axis, values);
            }
        }
    }

    private void requireFinite(double[] coordinates, int count, int firstPoint) {
        for (int i = 0; i < count; i++) {
            if (!(Math.abs(coordinates[i]) <= Double.MAX_VALUE)) {
                throw in.error("a coordinate is " + coordinates[i] + ", not a finite number, in point "
                        + (firstPoint + i / 3) + ". Mesh the domain again.");
            }
        }
    }

    boolean isBinary() {
        return binary;
    }

    /** A value of a field, which may be NaN. */
    double value(boolean raw) {
        return raw ? in.binaryReal(scalarBytes, "a value") : in.anyReal("a value");
    }

    void skipLine() {
        in.skipLine();
    }

    IntRows faces() {
        IntList points = new IntList();
        if ("faceCompactList".equalsIgnoreCase(header.get("class"))) {
            IntList start = labels("faces");
            labels("points of faces", points);
            for (int face = 0; face < start.size(); face++) {
                if (start.get(face) > (face + 1 < start.size() ? start.get(face + 1) : points.size())) {
                    throw in.error(
                            "the offsets of the faces do not ascend at face " + face + ". Export the mesh again.");
                }
            }
            return new IntRows(start.size() == 0 ? new int[1] : start.shared(), points.shared());
        }
        IntList start = new IntList();
        start.add(0);
        list("faces", false, () -> {
            labels("a face's points", points);
            start.add(points.size());
        });
        return new IntRows(start.toArray(), points.toArray());
    }

    /** Reads a list of named dictionaries, such as patches or zones. */
    Map<String, Dictionary> dictionaries(String what) {
        Map<String, Dictionary> into = new LinkedHashMap<>();
        list(what, false, () -> {
            String name = name();
            if (name.isEmpty()) {
                throw in.unexpected("a name");
            }
            into.put(name, dictionary());
        });
        return into;
    }

    private Dictionary dictionary() {
        Dictionary dictionary = new Dictionary(new HashMap<>(), new IntList());
        expect('{');
        while (skip() != '}') {
            String key = word();
            if (key.equals("cellLabels") || key.equals("faceLabels")) {
                if (Character.isLetter(skip())) {
                    in.word();
                }
                labels(key.equals("cellLabels") ? "cells of a zone" : "faces of a zone", dictionary.labels);
            } else if (key.equals("flipMap")) {
                skipFlags();
            } else {
                dictionary.words.put(key, word());
            }
            skipEntry();
        }
        in.advance();
        return dictionary;
    }

    /** Passes a list of booleans, which in a binary file are a byte each. */
    private void skipFlags() {
        if (Character.isLetter(skip())) {
            in.word();
        }
        if (binary && Character.isDigit(skip())) {
            int count = in.count("the number of a zone's flags");
            if (skip() == '(') {
                in.advance();
                for (int i = 0; i < count && in.peek() >= 0; i++) {
                    in.advance();
                }
            }
        }
    }

    /** Passes the rest of an entry: up to a semicolon, or to the end of a dictionary within. */
    void skipEntry() {
        for (int depth = 0; ; ) {
            int next = skip();
            if (next < 0 || (next == '}' && depth == 0)) {
                throw in.unexpected("';'");
            }
            if ("(){};".indexOf(next) < 0) {
                word();
                continue;
            }
            in.advance();
            depth += next == '{' ? 1 : next == '}' ? -1 : 0;
            if (depth == 0 && (next == ';' || next == '}')) {
                return;
            }
        }
    }

    /** A name, which may hold brackets, as {@code top(1)} does. */
    String name() {
        if (skip() == '"') {
            return word();
        }
        in.punctuation("{};/\"");
        String name = in.word();
        in.punctuation(PUNCTUATION);
        return name;
    }

    /** A word, or a string in quotes. */
    String word() {
        if (skip() != '"') {
            return in.word();
        }
        in.advance();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        while (!in.accept('"')) {
            if (in.peek() < 0 || text.size() > Limits.LONGEST_TOKEN) {
                throw in.unexpected("a closing quote");
            }
            text.write(in.peek());
            in.advance();
        }
        return TextFiles.decode(text.toByteArray());
    }
}
