package org.fvgrad.problems.internal.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.format.foam.FoamLayout;
import org.fvgrad.grids.internal.format.foam.FoamLayout.Part;
import org.fvgrad.grids.internal.format.foam.FoamWriter;
import org.fvgrad.grids.internal.support.OutputFiles;
import org.fvgrad.grids.internal.support.Vector3;
import org.fvgrad.problems.internal.posing.FaceConditions.FaceData;

/**
 * A problem as a case for laplacianFoam or scalarTransportFoam. They have no capacity, so in time the equation is divided
 * by it.
 */
public final class FoamForm {
    private final Handover problem;
    private final Mesh mesh;
    private final FoamLimits limits;
    private final FoamLayout layout;
    private final Snapshot data;
    private final double[] gamma;
    private final double capacity;

    /** Refuses what the form cannot express. */
    public FoamForm(Handover problem) {
        this.problem = problem;
        mesh = problem.mesh();
        limits = new FoamLimits(problem);
        layout = new FoamLayout(mesh, problem.walls().seams());
        data = new Snapshot(problem, problem.statement().end());
        limits.check(data, layout);
        gamma = limits.diffusivity(data);
        capacity = problem.timeline().isPresent() ? data.capacity[0] : 1;
    }

    /** What stands in the braces of one patch of a field. */
    private interface PatchEntry {
        void write(Writer out, int[] faces) throws IOException;
    }

    public FoamLayout layout() {
        return layout;
    }

    public String application() {
        return data.flows() ? "scalarTransportFoam" : "laplacianFoam";
    }

    /** Whether it has a source or a reaction, which OpenFOAM v1912 cannot read from a field. */
    public boolean hasSources() {
        return Snapshot.largest(data.source) > 0 || Snapshot.largest(data.reaction) > 0;
    }

    public void writeInto(Path folder) throws IOException {
        FoamWriter.writeMesh(layout, folder);
        double[] initial = problem.initial();
        field(
                folder.resolve("0/T"),
                "volScalarField",
                "0 0 0 1",
                out -> scalars(out, "internalField", mesh.cells(), cell -> initial == null ? 0 : initial[cell]),
                this::condition);
        if (FoamLimits.isUniform(gamma)) {
            FoamSettings.dictionary(
                    folder.resolve("constant/transportProperties"), "DT " + gamma[0] / capacity + ";\n");
        } else {
            coefficient(folder.resolve("0/DT"), "0 2 -1 0", point -> gamma[point] / capacity);
        }
        if (hasSources()) {
            coefficient(folder.resolve("0/source"), "0 0 -1 1", point -> data.source[cellOf(point)] / capacity);
            coefficient(folder.resolve("0/growth"), "0 0 -1 0", point -> 0 - data.reaction[cellOf(point)] / capacity);
        }
        if (data.flows()) {
            writeFlow(folder);
        }
        boolean layered = problem.terms().diffusivity.labels().isPresent()
                && Arrays.stream(gamma).allMatch(value -> value > 0);
        new FoamSettings(mesh, application(), data.flows(), hasSources(), layered, problem.timeline())
                .writeInto(folder);
    }

    private int cellOf(int point) {
        return point < mesh.cells() ? point : mesh.boundaryCell(point - mesh.cells());
    }

    /** The solver takes the fluxes of phi, which are integrated over each face. It only insists on reading U. */
    private void writeFlow(Path folder) throws IOException {
        field(
                folder.resolve("0/phi"),
                "surfaceScalarField",
                "0 3 -1 0",
                out -> {
                    out.write("oriented oriented;\n");
                    scalars(
                            out,
                            "internalField",
                            layout.interiorFaces(),
                            face -> data.through(layout.owner(face), layout.side(face)) / capacity);
                },
                (out, faces) -> {
                    out.write("type calculated;\n");
                    scalars(out, "value", faces.length, i -> data.through(faces[i]) / capacity);
                });
        field(
                folder.resolve("0/U"),
                "volVectorField",
                "0 1 -1 0",
                out -> {
                    out.write("internalField nonuniform List<vector> ");
                    FoamWriter.writeList(
                            out,
                            mesh.cells(),
                            (text, cell) -> text.append('(')
                                    .append(data.velocity(cell, 0) / capacity)
                                    .append(' ')
                                    .append(data.velocity(cell, 1) / capacity)
                                    .append(' ')
                                    .append(data.velocity(cell, 2) / capacity)
                                    .append(')'));
                    out.write(";\n");
                },
                (out, faces) -> out.write("type zeroGradient;\n"));
    }

    private void coefficient(Path file, String units, IntToDoubleFunction atPoint) throws IOException {
        field(
                file,
                "volScalarField",
                units,
                out -> scalars(out, "internalField", mesh.cells(), atPoint),
                (out, faces) -> {
                    out.write("type calculated;\n");
                    scalars(out, "value", faces.length, i -> atPoint.applyAsDouble(mesh.cells() + faces[i]));
                });
    }

    private void field(Path file, String type, String units, OutputFiles.Content interior, PatchEntry entry)
            throws IOException {
        FoamWriter.writeFile(file, type, out -> {
            out.write("dimensions [" + units + " 0 0 0];\n\n");
            interior.writeTo(out);
            out.write("\nboundaryField\n{\n");
            for (Part patch : layout.patches()) {
                int[] faces = patch.members().toArray();
                out.write(patch.name() + "\n{\n");
                if (layout.neighbour(patch).isEmpty()) {
                    entry.write(out, faces);
                } else {
                    out.write("type cyclic;\n");
                    if (type.startsWith("surface")) {
                        scalars(out, "value", faces.length, i -> data.through(faces[i]) / capacity);
                    }
                }
                out.write("}\n");
            }
            out.write(mesh.dimension() == 2 ? layout.emptyPatch() + "\n{\ntype empty;\n}\n}\n" : "}\n");
        });
    }

    private static void scalars(Writer out, String key, int count, IntToDoubleFunction value) throws IOException {
        double[] values = IntStream.range(0, count).mapToDouble(value).toArray();
        if (FoamLimits.isUniform(values)) {
            out.write(key + " uniform " + (count == 0 ? 0 : values[0]) + ";\n");
        } else {
            out.write(key + " nonuniform List<scalar> ");
            // OpenFOAM refuses to read a number that is not a normal one.
            FoamWriter.writeList(
                    out, count, (text, i) -> text.append(Math.abs(values[i]) < Double.MIN_NORMAL ? 0 : values[i]));
            out.write(";\n");
        }
    }

    /** OpenFOAM's most general condition: φ_b = fraction × value + (1 - fraction)(φ_P + gradient × distance). */
    private record Mixed(double fraction, double value, double gradient) {}

    private void condition(Writer out, int[] faces) throws IOException {
        List<Mixed> all = Arrays.stream(faces).mapToObj(this::mixed).toList();
        if (all.stream().allMatch(face -> face.fraction == 1)) {
            out.write("type fixedValue;\n");
            scalars(out, "value", faces.length, i -> all.get(i).value);
        } else if (all.stream().allMatch(face -> face.fraction == 0)) {
            out.write("type fixedGradient;\n");
            scalars(out, "gradient", faces.length, i -> all.get(i).gradient);
        } else {
            out.write("type mixed;\n");
            scalars(out, "valueFraction", faces.length, i -> all.get(i).fraction);
            scalars(out, "refValue", faces.length, i -> all.get(i).value);
            scalars(out, "refGradient", faces.length, i -> all.get(i).gradient);
        }
    }

    private Mixed mixed(int face) {
        FaceData wall = data.walls.get(face);
        double area = mesh.faceArea(mesh.boundaryCell(face), mesh.boundarySide(face));
        return switch (wall.kind()) {
            case VALUE, PERIODIC -> new Mixed(1, wall.given(), 0);
            case NORMAL_GRADIENT -> new Mixed(0, 0, wall.given());
            case FLUX_IN -> robin(face, wall.given(), 0, 0);
            case TRANSFER -> robin(face, 0, wall.transfer(), wall.given());
            case TOTAL_FLUX_IN -> robin(face, wall.given(), -data.through(face) / area, 0);
        };
    }

    /** Γ ∂φ/∂n = flux + transfer (ambient - φ). */
    private Mixed robin(int face, double flux, double transfer, double ambient) {
        int cell = mesh.boundaryCell(face);
        Vector3 s = new Vector3().setFaceVector(mesh, cell, mesh.boundarySide(face));
        Vector3 d = new Vector3().setPoint(mesh, mesh.cells() + face).subtract(new Vector3().setPoint(mesh, cell));
        double diffusivity = gamma[mesh.cells() + face];
        double fraction = transfer == 0 ? 0 : transfer / (transfer + diffusivity * s.length() / Math.abs(s.dot(d)));
        Mixed mixed = diffusivity > 0
                ? new Mixed(fraction, ambient, flux / diffusivity)
                : new Mixed(fraction, flux == 0 ? ambient : ambient + flux / transfer, 0);
        if (!Double.isFinite(mixed.fraction + mixed.value + mixed.gradient)) {
            throw limits.refusal(
                    "the flux on '" + problem.boundaryOf(face) + "', which diffusion cannot carry at "
                            + mesh.describe(mesh.cells() + face),
                    "Give a value there.");
        }
        return mixed;
    }
}
