package org.fvgrad.grids.internal.format.foam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.format.foam.FoamField.Tuples;
import org.fvgrad.grids.internal.mesh.MeshAccess;
import org.fvgrad.grids.internal.support.DoubleList;
import org.fvgrad.grids.internal.support.TextFiles;

/** The mesh of an OpenFOAM case, and its fields at one time. */
public final class FoamResults {
    private final TimeFolder time;
    private final PolyMesh files;
    private final Mesh mesh;
    private final int reversedAxis;

    /** Reads the mesh of a case at its last time or a chosen one, or that of a time folder. */
    public FoamResults(Path folder, OptionalDouble chosen, CentreRule centre) {
        time = TimeFolder.of(folder, chosen);
        files = new PolyMesh(time.mesh());
        FoamReader reader = new FoamReader(files);
        mesh = MeshAccess.PRIVATE.meshOf(reader.cells(), centre);
        reversedAxis = reader.reversedAxis;
    }

    public Mesh mesh() {
        return mesh;
    }

    public double time() {
        return time.time();
    }

    /** The folder of the fields. */
    public Path folder() {
        return time.fields();
    }

    /** The axis of the case that a 2D mesh lacks. */
    public int flatAxis() {
        return files.draft.flatAxis();
    }

    /** The names of the fields in the cells, and how many components each has. */
    public Map<String, Integer> fields() {
        Map<String, Integer> fields = new LinkedHashMap<>();
        try (Stream<Path> entries = Files.list(folder())) {
            for (Path file : entries.filter(Files::isRegularFile).sorted().toList()) {
                String name = MeshFolders.nameOf(file).replaceFirst("\\.gz$", "");
                int components = name.matches("\\..*|.*(~|\\.(orig|bak|old))") ? 0 : FoamField.components(file);
                if (components > 0) {
                    fields.putIfAbsent(name, components);
                }
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(folder(), e);
        }
        return fields;
    }

    /** A tuple for each cell. A scalar goes on over the boundary faces, with NaN where the file has no value. */
    public double[] field(String name, int components) {
        Path plain = folder().resolve(name);
        Path file = Files.isRegularFile(plain) ? plain : folder().resolve(name + ".gz");
        FoamField field = FoamField.read(file);
        Tuples cells = field.cells(file);
        requireFit(file, cells, mesh.cells(), components, "the mesh", "cells");
        double[] values = new double[components == 1 ? mesh.points() : components * mesh.cells()];
        Arrays.setAll(
                values,
                at -> at / components < mesh.cells()
                        ? cells.get(at / components, at % components, components)
                        : Double.NaN);
        for (int at = reversedAxis; components == 3 && 0 <= at && at < values.length; at += 3) {
            values[at] = -values[at];
        }
        for (PolyMesh.Patch patch : files.patches) {
            if (components == 1 && (mesh.dimension() == 3 || !patch.type().matches("empty|wedge"))) {
                field.patch(patch.name()).ifPresent(stated -> addPatch(file, patch, stated, values));
            }
        }
        return values;
    }

    private void addPatch(Path file, PolyMesh.Patch patch, FoamField.Patch stated, double[] values) {
        int faces = patch.to() - patch.from();
        Tuples given = stated.values().orElse(null);
        if (given != null) {
            requireFit(file, given, faces, 1, "patch '" + patch.name() + "'", "faces");
        } else if (!stated.type().matches("zeroGradient|symmetry(Plane)?|slip|wedge")) {
            return;
        }
        for (int i = 0; i < faces; i++) {
            int cell = files.owner[patch.from() + i];
            int point = pointOf(patch.from() + i, cell);
            if (point >= mesh.cells()) {
                values[point] = given == null ? values[cell] : given.get(i, 0, 1);
            }
        }
    }

    /** The point across that side of a cell which a face of the files is; -1 for the front and back of a 2D mesh. */
    private int pointOf(int face, int cell) {
        double[] middle = new double[3];
        int corners = files.faces.size(face);
        for (int axis = 0; axis < mesh.dimension(); axis++) {
            DoubleList u = files.draft.axes.get(axis);
            for (int i = 0; i < corners; i++) {
                middle[axis] += u.get(files.faces.get(face, i)) / corners;
            }
        }
        double least = mesh.dimension() == 2 ? squareFrom(middle, mesh.x(cell), mesh.y(cell), 0) : Double.MAX_VALUE;
        int nearest = -1;
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            double square = squareFrom(middle, mesh.faceX(cell, side), mesh.faceY(cell, side), mesh.faceZ(cell, side));
            if (square < least) {
                least = square;
                nearest = mesh.across(side);
            }
        }
        return nearest;
    }

    private static double squareFrom(double[] place, double x, double y, double z) {
        return (place[0] - x) * (place[0] - x) + (place[1] - y) * (place[1] - y) + (place[2] - z) * (place[2] - z);
    }

    private static void requireFit(Path file, Tuples values, int count, int components, String owner, String items) {
        if (!values.fits(count, components)) {
            throw new InputException(file + ": it has " + values.numbers().size() / components + " values where "
                    + owner + " has " + count + " " + items
                    + ". They are of another mesh: remove the old time folders, and run the case again.");
        }
    }
}
