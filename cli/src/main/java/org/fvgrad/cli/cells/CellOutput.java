package org.fvgrad.cli.cells;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.CellData;
import org.fvgrad.grids.internal.format.csv.CsvWriter;
import org.fvgrad.grids.internal.support.OutputFiles;
import org.fvgrad.problems.FieldSample;
import org.fvgrad.validation.internal.figure.picture.MeshPicture;
import org.fvgrad.validation.internal.run.Lengths;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The option {@code -o FILE} of {@code gradient} and {@code solve}: the result in every cell. */
public final class CellOutput {
    private static final String SERIES = ".pvd";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "Write every cell's result: .csv (a row a cell), .vtu (for ParaView) or .svg (a picture); from solve also .pvd (a series in time),"
                            + " and from gradient .mtx (the scheme's matrix). Repeat it for several.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private SliceOption slice = new SliceOption();

    @Mixin
    private ArraysOption arrays = new ArraysOption();

    public boolean isGiven() {
        return !files.isEmpty();
    }

    /** Takes out the files that are to hold a scheme's matrix, which is no result in cells. */
    public List<Path> takeMatrices() {
        List<Path> matrices = files.stream()
                .filter(file -> OutputFiles.extension(file).equals(".mtx"))
                .toList();
        files = files.stream().filter(file -> !matrices.contains(file)).toList();
        return matrices;
    }

    /** Refuses a file that cannot be written. Call it before the work starts. */
    public void check(Collection<Path> inputs) {
        checkAs(inputs, List.of(".csv", ".vtu", ".svg"));
    }

    /** As {@link #check(Collection)}, for a command that can write a series. */
    public void checkWithSeries(Collection<Path> inputs) {
        checkAs(inputs, List.of(".csv", ".vtu", ".svg", SERIES));
    }

    public List<Path> files() {
        return files;
    }

    /** The files that name a series in time. {@link #writeSolution} leaves them out. */
    public List<Path> series() {
        return files.stream()
                .filter(file -> OutputFiles.extension(file).equals(SERIES))
                .distinct()
                .toList();
    }

    private void checkAs(Collection<Path> inputs, List<String> extensions) {
        files.forEach(file -> check(file, inputs, extensions));
        slice.check(files.stream().anyMatch(CellOutput::isPicture), "-o FILE.svg");
        arrays.check(!series().isEmpty()
                || files.stream().anyMatch(file -> OutputFiles.extension(file).equals(".vtu")));
    }

    /** Refuses a slice that does not cut the mesh, or an array that it has not. Call it as soon as that is known. */
    public void check(Mesh mesh) {
        slice.chosen().ifPresent(plane -> plane.check(mesh));
        CellData most = CellData.on(mesh);
        for (String name : List.of("phi", "gradient", "phi_exact", "phi_error", "gradient_exact", "gradient_error")) {
            most = most.scalar(name, cell -> 0);
        }
        arrays.check(most);
    }

    public static void check(Path file, Collection<Path> inputs, List<String> extensions) {
        OutputFiles.check(file, inputs);
        if (!extensions.contains(OutputFiles.extension(file))) {
            throw new InputException("Cannot tell what to write to " + file + ". End its name with one of "
                    + String.join(", ", extensions) + ".");
        }
    }

    /** Writes a field and its gradient. The picture shows the gradient's error where that is known, or else its size. */
    public void writeGradient(
            String title, Mesh mesh, double[] values, VectorField gradient, @Nullable VectorField exact) {
        files.forEach(file -> writeGradient(file, title, mesh, values, gradient, exact));
    }

    private void writeGradient(
            Path file, String title, Mesh mesh, double[] values, VectorField gradient, @Nullable VectorField exact) {
        if (!isPicture(file)) {
            CellData data = fields(mesh, values, gradient);
            write(file, exact == null ? data : withGradientError(data, gradient, exact));
        } else if (exact == null) {
            double[] sizes = IntStream.range(0, mesh.cells())
                    .mapToDouble(cell -> Lengths.of(gradient, cell))
                    .toArray();
            draw(file, slice.pictureOf(mesh).title(title).values("Size of the gradient", sizes));
        } else {
            double[] errors = IntStream.range(0, mesh.cells())
                    .mapToDouble(cell -> Lengths.between(gradient, exact, cell))
                    .toArray();
            draw(file, slice.pictureOf(mesh).title(title).logValues("Error of the gradient", errors));
        }
    }

    /** Writes a solution and its gradient. The picture shows the solution. */
    public void writeSolution(
            String title, Mesh mesh, double[] values, VectorField gradient, @Nullable FieldSample exact) {
        files.stream()
                .filter(file -> !series().contains(file))
                .forEach(file -> writeSolution(file, title, mesh, values, gradient, exact));
    }

    private void writeSolution(
            Path file, String title, Mesh mesh, double[] values, VectorField gradient, @Nullable FieldSample exact) {
        if (isPicture(file)) {
            draw(file, slice.pictureOf(mesh).title(title).values("Solution", values));
            return;
        }
        write(file, solution(mesh, values, gradient, exact));
    }

    /** A solution and its gradient, with their errors where those are known. */
    public static CellData solution(Mesh mesh, double[] values, VectorField gradient, @Nullable FieldSample exact) {
        CellData data = fields(mesh, values, gradient);
        if (exact != null) {
            double[] known = exact.values();
            data = data.scalar("phi_exact", cell -> known[cell])
                    .scalar("phi_error", cell -> values[cell] - known[cell]);
            data = withGradientError(data, gradient, exact.gradient());
        }
        return data;
    }

    public static CellData fields(Mesh mesh, double[] values, VectorField gradient) {
        return CellData.on(mesh).scalar("phi", cell -> values[cell]).vector("gradient", "g", "", gradient::component);
    }

    private static CellData withGradientError(CellData data, VectorField gradient, VectorField exact) {
        return data.vector("gradient_exact", "g", "_exact", exact::component)
                .scalar("gradient_error", cell -> Lengths.between(gradient, exact, cell));
    }

    public void write(Path file, CellData data) {
        if (OutputFiles.extension(file).equals(".csv")) {
            CsvWriter.write(data, file);
        } else {
            arrays.write(data, file);
        }
    }

    public static boolean isPicture(Path file) {
        return OutputFiles.extension(file).equals(".svg");
    }

    public static void draw(Path file, MeshPicture picture) {
        OutputFiles.write(file, out -> out.write(picture.svg()));
    }
}
