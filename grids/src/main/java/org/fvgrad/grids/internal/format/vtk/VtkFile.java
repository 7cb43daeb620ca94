package org.fvgrad.grids.internal.format.vtk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.text.TokenStream;
import org.fvgrad.grids.internal.format.vtk.DataArray.Stored;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.support.DoubleList;
import org.fvgrad.grids.internal.support.TextFiles;

/** A VTK file of any kind: its mesh, and its arrays on that mesh. */
public final class VtkFile {
    /** How a legacy file starts, in lower case. */
    public static final String LEGACY = "^[ \\t]*#[ \\t]*vtk[ \\t]+datafile";

    private final List<Piece> pieces;
    private final VtkMesh cells;
    private final RawMesh mesh;

    private VtkFile(List<Piece> pieces, Draft draft) {
        this.pieces = pieces;
        cells = new VtkMesh(draft, pieces);
        mesh = cells.build(
                arrays(piece -> piece.cellArrays, Piece::cells), arrays(piece -> piece.pointArrays, Piece::points));
    }

    /** Reads a file of which nothing has been passed yet. */
    public static VtkFile read(TokenStream in, Draft draft) {
        if (Pattern.compile(LEGACY, Pattern.MULTILINE)
                .matcher(in.head().toLowerCase(Locale.ROOT))
                .find()) {
            return new VtkFile(List.of(LegacyReader.read(in, draft)), draft);
        }
        XmlReader xml = new XmlReader(in, draft);
        List<Piece> pieces = xml.pieces(draft);
        for (Path file : files(xml, draft)) {
            try (TokenStream part = new TokenStream(file)) {
                XmlReader reader = new XmlReader(part, new Draft(file));
                if (!reader.sources.isEmpty()) {
                    throw draft.error("its piece " + file + " names pieces in its turn. Name that file instead.");
                }
                pieces.addAll(reader.pieces(draft));
                part.finish();
            }
        }
        return new VtkFile(pieces, draft);
    }

    /** The files of the pieces of a parallel file, such as a {@code .pvtu}. */
    public static List<Path> pieceFiles(Path file) {
        try (TokenStream in = new TokenStream(file)) {
            Draft draft = new Draft(file);
            return files(new XmlReader(in, draft), draft);
        }
    }

    /** A file may name only what lies in its own folder or below. */
    private static List<Path> files(XmlReader xml, Draft draft) {
        Set<Path> seen = new LinkedHashSet<>();
        List<Path> files = new ArrayList<>();
        for (String source : xml.sources) {
            String piece = "its piece '" + source.replaceAll("\\p{Cc}", "?") + "' ";
            try {
                Path file = draft.file.resolveSibling(source.replace('\\', '/'));
                Path folder = draft.file.toAbsolutePath().resolveSibling("");
                if (!Files.isRegularFile(file)) {
                    throw draft.error(piece + "is missing. Copy the pieces with the file.");
                }
                if (!file.toRealPath().startsWith(folder.toRealPath())) {
                    throw draft.error(
                            piece + "lies outside its folder. Move the pieces into that folder, or below it.");
                }
                if (!seen.add(file.toRealPath())) {
                    throw draft.error(piece + "is named twice. Remove one.");
                }
                files.add(file);
            } catch (InvalidPathException e) {
                throw draft.error(piece + "is no name of a file. Correct it.");
            } catch (IOException e) {
                throw TextFiles.unreadable(draft.file, e);
            }
        }
        return files;
    }

    static InputException noMesh(Draft draft, String kind) {
        return draft.unsupported(
                kind.matches("Collection|vtk(MultiBlock|Partitioned).*")
                        ? "it is a list of other VTK files.\nName one of them, such as the internal.vtu of foamToVTK."
                        : "it holds VTK data of the kind '" + XmlTag.shown(kind)
                                + "', which is not read.\nSave the mesh as an unstructured grid (.vtu).");
    }

    public RawMesh mesh() {
        return mesh;
    }

    /** The arrays with a tuple for each cell of the mesh, in its order. */
    public List<DataArray> cellArrays() {
        return select(arrays(piece -> piece.cellArrays, Piece::cells), cells.origins());
    }

    /** The arrays with a tuple for each node of the mesh, in its order. */
    public List<DataArray> pointArrays() {
        return select(arrays(piece -> piece.pointArrays, Piece::points), cells.usedPoints());
    }

    /** The arrays that all pieces have, each running through them all. */
    private List<DataArray> arrays(Function<Piece, List<DataArray>> arrays, ToIntFunction<Piece> tuples) {
        List<Piece> filled =
                pieces.stream().filter(piece -> tuples.applyAsInt(piece) > 0).toList();
        Map<String, List<DataArray>> byName = new LinkedHashMap<>();
        for (int i = 0; i < filled.size(); i++) {
            for (DataArray array : arrays.apply(filled.get(i))) {
                List<DataArray> parts = byName.computeIfAbsent(array.name(), name -> new ArrayList<>());
                if (parts.size() == i && (i == 0 || parts.get(0).components() == array.components())) {
                    parts.add(array);
                }
            }
        }
        return byName.values().stream()
                .filter(parts -> parts.size() == filled.size())
                .map(parts -> parts.get(0).with(() -> {
                    DoubleList all = new DoubleList();
                    for (int i = 0; i < parts.size(); i++) {
                        int count = tuples.applyAsInt(filled.get(i));
                        DataArray part = parts.get(i).ofTuples(count);
                        IntStream.range(0, count * part.components()).forEach(at -> all.add(part.get(at)));
                    }
                    return Stored.of(all);
                }))
                .toList();
    }

    private static List<DataArray> select(List<DataArray> arrays, int[] tuples) {
        return arrays.stream()
                .map(array -> {
                    int width = array.components();
                    return array.with(() -> new Stored(
                            width * tuples.length, at -> array.get(width * tuples[at / width] + at % width)));
                })
                .toList();
    }
}
