package org.fvgrad.grids.internal.format.foam;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.internal.format.foam.FoamLayout.Part;
import org.fvgrad.grids.internal.format.text.TextRows;
import org.fvgrad.grids.internal.mesh.Declarations;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.grids.internal.support.OutputFiles;
import org.fvgrad.grids.internal.support.OutputFolders;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes an OpenFOAM mesh in ASCII. A 2D mesh gets one cell from z = 0 to 1, so that volumes and fluxes are its own. */
public final class FoamWriter {
    private static final Logger LOG = LoggerFactory.getLogger(FoamWriter.class);
    private static final String BANNER = "// Written by fvgrad\n";
    private static final Path POLY_MESH = Path.of("constant", "polyMesh");

    /** The least with which OpenFOAM's mesh tools run. */
    private static final Map<Path, String> SETTINGS = Map.of(
            Path.of("system", "controlDict"),
            """
            startFrom startTime;
            startTime 0;
            stopAt endTime;
            endTime 1;
            deltaT 1;
            writeControl timeStep;
            writeInterval 1;
            writePrecision 17;
            """,
            Path.of("system", "fvSchemes"),
            """
            ddtSchemes {}
            gradSchemes {}
            divSchemes {}
            laplacianSchemes {}
            interpolationSchemes {}
            snGradSchemes {}
            """,
            Path.of("system", "fvSolution"),
            "solvers {}\n");

    private final FoamLayout layout;
    private final Mesh mesh;
    private final boolean flat;

    private FoamWriter(FoamLayout layout) {
        this.layout = layout;
        mesh = layout.mesh();
        flat = mesh.dimension() == 2;
    }

    /** Refuses a folder that {@link #write} would refuse, or that holds one of the inputs. */
    public static void check(Path folder, Collection<Path> inputs) {
        OutputFolders.check(folder, inputs, FoamWriter::isOwn);
    }

    /** Writes a case that has only the mesh, whole or not at all. It replaces an earlier such case, and nothing else. */
    public static void write(Mesh mesh, Path folder) {
        FoamLayout layout = new FoamLayout(mesh);
        OutputFolders.write(folder, FoamWriter::isOwn, draft -> {
            writeMesh(layout, draft);
            for (Map.Entry<Path, String> file : SETTINGS.entrySet()) {
                writeFile(draft.resolve(file.getKey()), "dictionary", out -> out.write(file.getValue()));
            }
        });
        announce(layout, folder);
        Declarations.warnOfLostAxis(mesh, folder);
    }

    /** Writes {@code constant/polyMesh} into the folder of a case. */
    public static void writeMesh(FoamLayout layout, Path folder) throws IOException {
        new FoamWriter(layout).writeFiles(folder.resolve(POLY_MESH));
    }

    /** Writes a file of a case, with its header, and makes its folder. */
    public static void writeFile(Path file, String type, OutputFiles.Content body) throws IOException {
        writeFile(file, type, "", body);
    }

    /** Writes a list, with an item on each line. */
    public static void writeList(Writer out, int count, ObjIntConsumer<StringBuilder> item) throws IOException {
        out.write(count + "\n(\n");
        TextRows.write(out, count, (text, index) -> {
            item.accept(text, index);
            text.append('\n');
        });
        out.write(")\n");
    }

    private static void writeFile(Path file, String type, String note, OutputFiles.Content body) throws IOException {
        Files.createDirectories(file.resolveSibling(""));
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(header(file, type, note));
            body.writeTo(out);
        }
    }

    private static String header(Path file, String type, String note) {
        return BANNER + "FoamFile\n{\n    version 2.0;\n    format ascii;\n    class " + type + ";\n"
                + (note.isEmpty() ? "" : "    note \"" + note + "\";\n") + "    object " + file.getFileName()
                + ";\n}\n\n";
    }

    /** Settings that someone has changed are theirs, and so is a mesh that OpenFOAM has written since. */
    private static boolean isOwn(Path folder, Path name) throws IOException {
        String settings = SETTINGS.get(name);
        if (settings == null
                && !(POLY_MESH.equals(name.getParent())
                        && !name.endsWith("faceZones")
                        && MeshFolders.FILES.contains(String.valueOf(name.getFileName())))) {
            return false;
        }
        byte[] own = (settings == null ? BANNER : header(name, "dictionary", "") + settings)
                .getBytes(StandardCharsets.UTF_8);
        try (InputStream in = Files.newInputStream(folder.resolve(name))) {
            return Arrays.equals(in.readNBytes(own.length), own) && (settings == null || in.read() < 0);
        }
    }

    /** Says what had to be renamed or taken apart. */
    public static void announce(FoamLayout layout, Path folder) {
        List<String> renamed = Stream.concat(layout.patches().stream(), layout.zones().stream())
                .filter(part -> !part.name().equals(part.group().name())
                        && !part.group().name().equals(MeshGroup.UNTAGGED))
                .map(part -> "'" + part.group().name() + "' is " + part.name())
                .toList();
        if (!renamed.isEmpty()) {
            LOG.info("{}: OpenFOAM's names are single words, so {}.", folder, Names.some(renamed));
        }
        List<String> reduced = layout.patches().stream()
                .filter(part -> part.members().size() < part.group().size())
                .map(part -> "'" + part.group().name() + "' keeps "
                        + part.members().size() + " of " + part.group().size())
                .toList();
        if (!reduced.isEmpty()) {
            LOG.warn(
                    "{}: patches cannot overlap, so a face goes to the smallest of its boundaries: {}.",
                    folder,
                    Names.some(reduced));
        }
    }

    private void writeFiles(Path folder) throws IOException {
        int points = (flat ? 2 : 1) * mesh.nodes();
        int faces = layout.faces() + (flat ? 2 * mesh.cells() : 0);
        int interior = layout.interiorFaces();
        String sizes =
                "nPoints:" + points + " nCells:" + mesh.cells() + " nFaces:" + faces + " nInternalFaces:" + interior;
        writeFile(folder.resolve("points"), "vectorField", out -> writeList(out, points, this::appendPoint));
        writeFile(folder.resolve("faces"), "faceList", out -> writeList(out, faces, this::appendFace));
        writeFile(
                folder.resolve("owner"),
                "labelList",
                sizes,
                out -> writeList(out, faces, (text, face) -> text.append(owner(face))));
        writeFile(
                folder.resolve("neighbour"),
                "labelList",
                sizes,
                out -> writeList(out, interior, (text, face) -> text.append(mesh.across(layout.side(face)))));
        writeFile(folder.resolve("boundary"), "polyBoundaryMesh", flat ? "" : PolyMesh.SOLID_NOTE, this::writePatches);
        if (!mesh.regions().isEmpty()) {
            writeFile(folder.resolve("cellZones"), "regIOobject", this::writeZones);
        }
    }

    private void appendPoint(StringBuilder text, int point) {
        int node = point % mesh.nodes();
        text.append('(')
                .append(mesh.nodeX(node))
                .append(' ')
                .append(mesh.nodeY(node))
                .append(' ')
                .append(point == node ? mesh.nodeZ(node) : 1)
                .append(')');
    }

    /** The empty patch has the back and then the front of each cell. */
    private int owner(int face) {
        return face < layout.faces() ? layout.owner(face) : (face - layout.faces()) / 2;
    }

    private void appendFace(StringBuilder text, int face) {
        int[] ring = face < layout.faces()
                ? layout.anchored(layout.side(face), sideRing(owner(face), layout.side(face)))
                : endRing(owner(face), (face - layout.faces()) % 2 == 0);
        text.append(ring.length);
        for (int i = 0; i < ring.length; i++) {
            text.append(i == 0 ? '(' : ' ').append(ring[i]);
        }
        text.append(')');
    }

    private int[] sideRing(int cell, int side) {
        int[] ring = new int[mesh.sideNodes(cell, side)];
        Arrays.setAll(ring, i -> mesh.sideNode(cell, side, i));
        return flat ? new int[] {ring[0], ring[1], ring[1] + mesh.nodes(), ring[0] + mesh.nodes()} : ring;
    }

    private int[] endRing(int cell, boolean back) {
        int[] ring = new int[mesh.vertices(cell)];
        Arrays.setAll(ring, i -> back ? mesh.vertex(cell, ring.length - 1 - i) : mesh.vertex(cell, i) + mesh.nodes());
        return ring;
    }

    private void writePatches(Writer out) throws IOException {
        List<String> patches = new ArrayList<>();
        int start = layout.interiorFaces();
        for (Part patch : layout.patches()) {
            String type = layout.neighbour(patch)
                    .map(other -> "cyclic;\n    neighbourPatch " + other)
                    .orElse("patch");
            patches.add(patch(patch.name(), type, start, patch.members().size()));
            start += patch.members().size();
        }
        if (flat) {
            patches.add(patch(layout.emptyPatch(), "empty", start, 2 * mesh.cells()));
        }
        writeList(out, patches.size(), (text, index) -> text.append(patches.get(index)));
    }

    private static String patch(String name, String type, int start, int count) {
        return name + "\n{\n    type " + type + ";\n    nFaces " + count + ";\n    startFace " + start + ";\n}";
    }

    private void writeZones(Writer out) throws IOException {
        out.write(mesh.regions().size() + "\n(\n");
        for (Part zone : layout.zones()) {
            out.write(zone.name() + "\n{\n    type cellZone;\n    cellLabels List<label> ");
            writeList(
                    out,
                    zone.members().size(),
                    (text, index) -> text.append(zone.members().get(index)));
            out.write(";\n}\n");
        }
        out.write(")\n");
    }
}
