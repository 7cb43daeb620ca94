package org.fvgrad.grids.internal.format.vtk;

import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.text.Limits;
import org.fvgrad.grids.internal.format.text.TokenStream;
import org.fvgrad.grids.internal.format.vtk.DataArray.Stored;
import org.fvgrad.grids.internal.support.DoubleList;

/** Reads one of VTK's XML files: its pieces, or in a parallel file the names of theirs. */
final class XmlReader {
    /** The order in which polygonal data numbers its cells. */
    static final List<CellType> POLYDATA_ORDER =
            List.of(CellType.VERTICES, CellType.POLYLINE, CellType.POLYGON, CellType.STRIP);

    private static final List<String> POLYDATA_TAGS = List.of("Verts", "Lines", "Polys", "Strips");

    /** The files that a parallel file names. */
    final List<String> sources = new ArrayList<>();

    private final TokenStream in;
    private final Draft draft;
    private final XmlTag root;
    private final String kind;
    private final BinaryData binary;
    private final List<Part> parts = new ArrayList<>();
    private final NavigableSet<Long> starts = new TreeSet<>();
    private XmlTag dataSet;
    private byte[] appended = new byte[0];
    private boolean appendedInBase64;

    /** A piece as the file has it: its arrays, by the tag that they stand in. */
    private record Part(XmlTag tag, Map<String, List<DataArray>> arrays) {
        List<DataArray> in(String section) {
            return arrays.getOrDefault(section, List.of());
        }

        Optional<DataArray> find(String section, String name) {
            return in(section).stream()
                    .filter(array -> array.name().equalsIgnoreCase(name))
                    .findFirst();
        }
    }

    /** Reads the whole file, and decodes none of its binary arrays. The draft names the file in messages. */
    XmlReader(TokenStream in, Draft draft) {
        this.in = in;
        this.draft = draft;
        root = XmlTag.next(in);
        dataSet = root;
        kind = root.text("type", "");
        if (!kind.matches("P?(UnstructuredGrid|PolyData|StructuredGrid|RectilinearGrid|ImageData)")) {
            throw VtkFile.noMesh(draft, kind);
        }
        binary = new BinaryData(draft, root);
        readTags();
    }

    private void readTags() {
        List<DataArray> section = new ArrayList<>();
        Map<String, List<DataArray>> sections = new HashMap<>();
        for (XmlTag tag = XmlTag.next(in); !tag.name().equals("/VTKFile"); tag = XmlTag.next(in)) {
            switch (tag.name()) {
                case "Piece" -> {
                    sections = new HashMap<>();
                    if (tag.attributes().containsKey("Source")) {
                        sources.add(tag.text("Source", ""));
                    } else {
                        parts.add(new Part(tag, sections));
                    }
                }
                case "ImageData" -> dataSet = tag;
                case "Points",
                        "Coordinates",
                        "Cells",
                        "Verts",
                        "Lines",
                        "Polys",
                        "Strips",
                        "CellData",
                        "PointData",
                        "FieldData" -> section = sections.computeIfAbsent(tag.name(), name -> new ArrayList<>());
                case "DataArray", "Array" -> array(tag).ifPresent(section::add);
                case "AppendedData" -> {
                    appendedInBase64 = tag.text("encoding", "").equalsIgnoreCase("base64");
                    if (in.more() && in.accept('_')) {
                        appended = in.bytes(Long.MAX_VALUE);
                    }
                    markEnd();
                    return;
                }
                default -> {}
            }
        }
    }

    /** The last array ends by the end tag, without which the file is cut short. */
    private void markEnd() {
        int from = Math.max(0, appended.length - Limits.LONGEST_TOKEN);
        in.binary(ByteOrder.LITTLE_ENDIAN);
        int tag = new String(appended, from, appended.length - from, StandardCharsets.ISO_8859_1)
                .lastIndexOf("</AppendedData");
        if (tag < 0 && appended.length > 0) {
            throw in.cutShort("the end of its appended data");
        }
        starts.add((long) from + tag);
    }

    /** Nothing for an array of strings. */
    private Optional<DataArray> array(XmlTag tag) {
        return NumberType.named(tag.text("type", "")).map(type -> {
            String name = tag.text("Name", "");
            int components = tag.text("NumberOfComponents", "").isBlank() ? 1 : tag.count(in, "NumberOfComponents", 1);
            return new DataArray(draft, name, type, Math.max(components, 1), content(tag, name, type));
        });
    }

    private Supplier<Stored> content(XmlTag tag, String name, NumberType type) {
        String format = tag.text("format", "ascii");
        if (format.equalsIgnoreCase("appended")) {
            long offset = (long) tag.numbers(in, "offset", "0")[0];
            starts.add(offset);
            return () -> {
                long end = Objects.requireNonNullElse(starts.higher(offset), Long.MAX_VALUE);
                return Stored.of(binary.decode(name, appended, offset, end, appendedInBase64), type);
            };
        }
        if (format.equalsIgnoreCase("binary") && !tag.empty()) {
            byte[] text = in.textBefore('<');
            return () -> Stored.of(binary.decode(name, text, 0, text.length, true), type);
        }
        DoubleList numbers = new DoubleList();
        String what = "a number of the array '" + XmlTag.shown(name) + "'";
        while (!tag.empty() && moreNumbers()) {
            numbers.add(in.anyReal(what));
        }
        return () -> Stored.of(numbers);
    }

    /** Passes comments and the array's information keys, and at last its end tag. */
    private boolean moreNumbers() {
        while (in.more() && in.accept('<')) {
            if (!XmlTag.skipAside(in)) {
                XmlTag tag = XmlTag.read(in);
                if (tag.name().startsWith("/")) {
                    return false;
                }
                for (boolean open = !tag.empty(); open; ) {
                    open = !XmlTag.next(in).name().equals("/" + tag.name());
                }
            }
        }
        return true;
    }

    /** The pieces, whose points go to the nodes of {@code whole}. */
    List<Piece> pieces(Draft whole) {
        List<Piece> pieces = new ArrayList<>();
        for (Part part : parts) {
            Piece piece = new Piece(whole);
            piece.cellArrays.addAll(part.in("CellData"));
            piece.pointArrays.addAll(part.in("PointData"));
            if (kind.endsWith("UnstructuredGrid") || kind.endsWith("PolyData")) {
                addUnstructured(part, piece);
            } else {
                addLattice(part, piece);
            }
            pieces.add(piece);
        }
        return pieces;
    }

    private void addLattice(Part part, Piece piece) {
        double[] extent = part.tag.numbers(in, "Extent", "0 -1 0 -1 0 -1");
        int[] first = new int[3];
        int[] size = new int[3];
        Arrays.setAll(first, axis -> (int) extent[2 * axis]);
        Arrays.setAll(size, axis -> (int) (extent[2 * axis + 1] - extent[2 * axis] + 1));
        if (Arrays.stream(size).anyMatch(along -> along == 0)) {
            return;
        }
        switch (kind) {
            case "StructuredGrid" ->
                piece.addStructured(size, arrays(part, "Points", 1).get(0));
            case "RectilinearGrid" -> piece.addRectilinear(size, arrays(part, "Coordinates", 3));
            default ->
                piece.addImage(
                        size,
                        first,
                        dataSet.numbers(in, "Origin", "0 0 0"),
                        dataSet.numbers(in, "Spacing", "1 1 1"),
                        dataSet.numbers(in, "Direction", "1 0 0 0 1 0 0 0 1"));
        }
    }

    private void addUnstructured(Part part, Piece piece) {
        int points = part.tag.count(in, "NumberOfPoints", 0);
        if (points > 0) {
            piece.addPoints(arrays(part, "Points", 1).get(0), points);
        }
        for (int i = 0; i < POLYDATA_TAGS.size(); i++) {
            String section = POLYDATA_TAGS.get(i);
            int type = POLYDATA_ORDER.get(i).number();
            int count = part.tag.count(in, "NumberOf" + section, 0);
            if (count > 0) {
                piece.addCells(
                        array(part, section, "connectivity"),
                        array(part, section, "offsets").ofTuples(count),
                        0,
                        cell -> type);
            }
        }
        int cells = kind.endsWith("PolyData") ? 0 : part.tag.count(in, "NumberOfCells", 0);
        if (cells > 0) {
            addCells(part, piece, cells);
        }
    }

    private void addCells(Part part, Piece piece, int cells) {
        DataArray connectivity = array(part, "Cells", "connectivity");
        DataArray offsets = array(part, "Cells", "offsets").ofTuples(cells);
        DataArray types = array(part, "Cells", "types").ofTuples(cells);
        PolyhedronFaces faces = null;
        int from = 0;
        for (int cell = 0; cell < cells; cell++) {
            int to = offsets.integer(cell, from, connectivity.size());
            int type = types.integer(cell, 0, 255);
            if (type == CellType.POLYHEDRON.number() && faces == null) {
                faces = faces(part, piece);
            }
            if (type == CellType.POLYHEDRON.number() && faces != null) {
                faces.add(cell);
            } else {
                piece.addItems(connectivity, from, to);
            }
            piece.endCell(type);
            from = to;
        }
    }

    /** Adds the faces of a piece's polyhedra, which are asked for in order. */
    private interface PolyhedronFaces {
        void add(int cell);
    }

    private PolyhedronFaces faces(Part part, Piece piece) {
        if (part.find("Cells", "polyhedron_offsets").isPresent()) {
            return sharedFaces(part, piece);
        }
        DataArray faces = array(part, "Cells", "faces");
        DataArray ends = array(part, "Cells", "faceoffsets");
        int[] from = {0};
        return cell -> {
            int to = ends.integer(cell, from[0], faces.size());
            piece.addItems(faces, from[0], to);
            from[0] = to;
        };
    }

    /** Since VTK 9.4, polyhedra name their faces in a list of all. */
    private PolyhedronFaces sharedFaces(Part part, Piece piece) {
        DataArray nodes = array(part, "Cells", "face_connectivity");
        DataArray faceEnds = array(part, "Cells", "face_offsets");
        DataArray faces = array(part, "Cells", "polyhedron_to_faces");
        DataArray ends = array(part, "Cells", "polyhedron_offsets");
        long[] listed = {0};
        return cell -> {
            int from = cell == 0 ? 0 : ends.integer(cell - 1, 0, faces.size());
            int to = ends.integer(cell, from, faces.size());
            piece.items.add(to - from);
            for (int at = from; at < to; at++) {
                int face = faces.integer(at, 0, faceEnds.size() - 1);
                int first = face == 0 ? 0 : faceEnds.integer(face - 1, 0, nodes.size());
                int end = faceEnds.integer(face, first + 1, nodes.size());
                listed[0] += end - first;
                if (listed[0] > 2L * nodes.size()) {
                    throw faces.error("gives a face to more than two cells");
                }
                piece.items.add(end - first);
                piece.addItems(nodes, first, end);
            }
        };
    }

    private List<DataArray> arrays(Part part, String section, int count) {
        if (part.in(section).size() < count) {
            throw draft.error("a piece lacks an array in <" + section + ">. Export the file again.");
        }
        return part.in(section);
    }

    private DataArray array(Part part, String section, String name) {
        return part.find(section, name)
                .orElseThrow(() -> draft.error(
                        "a piece lacks the array '" + name + "' in <" + section + ">. Export the file again."));
    }
}
