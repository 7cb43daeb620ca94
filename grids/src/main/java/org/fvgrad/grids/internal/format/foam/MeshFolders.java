package org.fvgrad.grids.internal.format.foam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fvgrad.grids.internal.format.draft.UnsupportedMeshException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Where the files of an OpenFOAM mesh are. A tool that changes a mesh writes it to a new time folder, and a moving
 * mesh writes only its points there, so each file comes from the newest folder that has it.
 *
 * @param folders polyMesh folders, the newest first, back to the one that has the faces
 */
public record MeshFolders(List<Path> folders) {
    private static final Logger LOG = LoggerFactory.getLogger(MeshFolders.class);
    private static final String POLY_MESH = "polyMesh";
    private static final String CONSTANT = "constant";
    private static final String NUMBER = "-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";
    static final List<String> FILES =
            List.of("points", "faces", "owner", "neighbour", "boundary", "cellZones", "faceZones");

    /** The newest mesh of a case, or the mesh of a time folder, of a region's folder or of a polyMesh folder. */
    public static MeshFolders of(Path given) {
        Optional<Path> named = Stream.of(given, given.resolve(POLY_MESH))
                .filter(MeshFolders::holdsMesh)
                .findFirst();
        List<Path> history = named.map(MeshFolders::upTo).orElseGet(() -> history(given, Path.of(POLY_MESH)));
        if (history.isEmpty()) {
            throw new UnsupportedMeshException(given + whyNone(given));
        }
        int last = 0;
        while (last + 1 < history.size() && find(history.get(last), "faces").isEmpty()) {
            last++;
        }
        return new MeshFolders(history.subList(0, last + 1));
    }

    /** Says which mesh is read where a case has several. */
    void announce(Path given) {
        Path folder = newest();
        if (given.equals(folder) || given.resolve(POLY_MESH).equals(folder)) {
            versionsOf(folder).stream()
                    .findFirst()
                    .filter(other -> !other.equals(absolute(folder)))
                    .ifPresent(other -> LOG.info("{}: this mesh is read, though a newer one is in {}.", given, other));
            return;
        }
        if (!folder.startsWith(given.resolve(CONSTANT))) {
            LOG.info("{}: the newest mesh is read, which is in {}.", given, given.relativize(folder));
        }
        // Decomposing a mesh leaves a map of its cells, which a tool that changes the mesh in parallel deletes.
        parts(given).stream()
                .limit(1)
                .flatMap(part -> history(part, Path.of(POLY_MESH)).stream().limit(1))
                .filter(other -> timeOf(other.getParent()) > timeOf(folder.getParent())
                        || (find(other, "faces").isPresent()
                                && find(other, "cellProcAddressing").isEmpty()))
                .forEach(other -> LOG.warn(
                        "{}: a newer mesh, made in parallel, is in {} and is not read. To use it, run {}.",
                        given,
                        given.relativize(other),
                        reconstruction(other)));
    }

    Path newest() {
        return folders.get(0);
    }

    Optional<Path> find(String name) {
        return folders.stream().flatMap(folder -> find(folder, name).stream()).findFirst();
    }

    /** The files that are read. */
    public List<Path> files() {
        return FILES.stream().flatMap(name -> find(name).stream()).toList();
    }

    private static Optional<Path> find(Path folder, String name) {
        return Stream.of(name, name + ".gz")
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private static boolean holdsMesh(Path folder) {
        return Stream.of("points", "faces", "owner")
                .anyMatch(name -> find(folder, name).isPresent());
    }

    /** The folders of this name within the time folders of a case that hold a mesh, the newest first. */
    static List<Path> history(Path root, Path name) {
        return times(root).stream()
                .map(time -> time.resolve(name))
                .filter(MeshFolders::holdsMesh)
                .toList();
    }

    /** The history of the mesh in a folder, which is TIME/polyMesh or TIME/REGION/polyMesh if it is part of a case. */
    private static List<Path> versionsOf(Path folder) {
        Path full = absolute(folder);
        Path time = full.getParent();
        for (int up = 0; up < 2 && time != null && time.getParent() != null; up++, time = time.getParent()) {
            Path root = time.getParent();
            if (isTime(time) && Files.isDirectory(root.resolve(CONSTANT))) {
                return history(root, time.relativize(full));
            }
        }
        return List.of();
    }

    private static List<Path> upTo(Path folder) {
        Stream<Path> older = versionsOf(folder).stream()
                .dropWhile(other -> !other.equals(absolute(folder)))
                .skip(1);
        return Stream.concat(Stream.of(folder), older).toList();
    }

    static List<Path> times(Path root) {
        return foldersIn(root).stream()
                .filter(MeshFolders::isTime)
                .sorted(Comparator.comparingDouble(MeshFolders::timeOf).reversed())
                .toList();
    }

    private static boolean isTime(Path folder) {
        return nameOf(folder).matches(CONSTANT + "|" + NUMBER);
    }

    static double timeOf(@Nullable Path folder) {
        String name = nameOf(folder);
        return name.matches(NUMBER) ? Double.parseDouble(name) : Double.NEGATIVE_INFINITY;
    }

    /** The folders of a decomposed case: one for each processor, or collated ones for many. */
    static List<Path> parts(Path root) {
        return foldersIn(root).stream()
                .filter(folder -> nameOf(folder).matches("processors?\\d.*"))
                .toList();
    }

    private static String whyNone(Path given) {
        Map<String, Path> regions = new LinkedHashMap<>();
        Stream.concat(times(given).stream(), Stream.of(given).filter(folder -> isTime(absolute(folder))))
                .flatMap(time -> foldersIn(time).stream())
                .filter(region -> holdsMesh(region.resolve(POLY_MESH)))
                .forEach(region -> regions.putIfAbsent(nameOf(region), region));
        if (!regions.isEmpty()) {
            return " is a multi-region case, with a mesh for each of " + String.join(", ", regions.keySet())
                    + ".\nName the folder of one region, such as "
                    + regions.values().iterator().next() + ".";
        }
        return parts(given).stream()
                .flatMap(part -> history(part, Path.of(POLY_MESH)).stream())
                .findFirst()
                .map(mesh -> " is a decomposed case" + (isCollated(mesh) ? ", in the collated format," : "")
                        + " with no mesh but that of its processors.\nJoin it first: run " + reconstruction(mesh) + ".")
                .orElse(" is a folder with no OpenFOAM mesh in it, in constant/polyMesh or in a time folder.\n"
                        + "Name a mesh file or a polyMesh folder, or run blockMesh first.");
    }

    /** The command that joins the parts of which this polyMesh folder is one. Its default tolerance refuses ASCII. */
    static String reconstruction(Path part) {
        Path time = absolute(part).getParent();
        return "reconstructParMesh " + (nameOf(time).matches(NUMBER) ? "-time " + nameOf(time) : "-constant")
                + " -mergeTol 1e-6" + (isCollated(part) ? " -fileHandler collated" : "") + " in the case folder";
    }

    static boolean isCollated(Path part) {
        Path time = absolute(part).getParent();
        return time != null && nameOf(time.getParent()).startsWith("processors");
    }

    private static List<Path> foldersIn(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(Files::isDirectory).sorted().toList();
        } catch (IOException e) {
            LOG.debug("Cannot list {}", folder, e);
            return List.of();
        }
    }

    static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    static String nameOf(@Nullable Path path) {
        return path == null ? "" : String.valueOf(path.getFileName());
    }
}
