package org.fvgrad.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.format.foam.FoamLayout;
import org.fvgrad.grids.internal.format.foam.FoamWriter;
import org.fvgrad.grids.internal.support.IntList;

/** Laplace's equation for OpenFOAM's laplacianFoam, set up for its best time, with a binary mesh. */
final class FoamCase {
    /** The MALLOC settings stop glibc from unmapping large temporary fields, which would double the time. */
    private static final Map<String, String> ENVIRONMENT = Map.of(
            "WM_PROJECT_DIR", "/usr/share/openfoam",
            "MALLOC_MMAP_MAX_", "0",
            "MALLOC_TRIM_THRESHOLD_", Long.toString(1L << 34),
            "OMPI_ALLOW_RUN_AS_ROOT", "1",
            "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM", "1");

    private static final String MULTIGRID =
            "solver GAMG; smoother DIC; nFinestSweeps 1; nPostSweeps 1; tolerance 1e-10; relTol 0.05;";
    private static final int MOST_CORRECTORS = 1000;

    private final Path folder;
    private final Mesh mesh;
    private final double[] exact;

    FoamCase(Path folder, Mesh mesh, double[] exact) throws IOException, InterruptedException {
        this.folder = folder;
        this.mesh = mesh;
        this.exact = exact.clone();
        FoamLayout layout = new FoamLayout(mesh);
        FoamWriter.writeMesh(layout, folder);
        FoamWriter.writeFile(folder.resolve("0/T"), "volScalarField", out -> {
            out.write("dimensions [0 0 0 1 0 0 0]; internalField uniform 0; boundaryField {\n");
            for (FoamLayout.Part patch : layout.patches()) {
                IntList faces = patch.members();
                out.write(patch.name() + " { type fixedValue; value nonuniform List<scalar> ");
                FoamWriter.writeList(out, faces.size(), (text, i) -> text.append(exact[mesh.cells() + faces.get(i)]));
                out.write("; }\n");
            }
            out.write(mesh.dimension() == 2 ? layout.emptyPatch() + " { type empty; } }\n" : "}\n");
        });
        dictionary("constant/transportProperties", "DT 1;");
        configure();
        run("foamFormatConvert");
    }

    Path folder() {
        return folder;
    }

    /** Cuts the mesh in two halves, which is not timed. */
    void decompose() throws IOException, InterruptedException {
        dictionary("system/decomposeParDict", "numberOfSubdomains 2; method simple; coeffs { n (1 2 1); }");
        run("decomposePar");
    }

    /** Solves on one core or two. Each "time step" is one non-orthogonal corrector, so that the residual can end them. */
    Run solve(int cores) throws IOException, InterruptedException {
        List<String> command = cores == 1
                ? List.of("laplacianFoam", "-case", folder.toString())
                : List.of("mpirun", "-np", "2", "laplacianFoam", "-parallel", "-case", folder.toString());
        return Run.on(cores, command, ENVIRONMENT);
    }

    static int correctors(Run solve) {
        return (int) solve.number("converged in");
    }

    /** Of a solve on one core. */
    double meanError(Run solve) throws IOException {
        byte[] file = Files.readAllBytes(folder.resolve(correctors(solve) + "/T"));
        String head = new String(file, 0, 2048, StandardCharsets.ISO_8859_1);
        int data = head.indexOf('(', head.indexOf("internalField")) + 1;
        DoubleBuffer values = ByteBuffer.wrap(file, data, Double.BYTES * mesh.cells())
                .order(ByteOrder.nativeOrder())
                .asDoubleBuffer();
        double sum = 0;
        for (int cell = 0; cell < mesh.cells(); cell++) {
            sum += Math.abs(values.get(cell) - exact[cell]);
        }
        return sum / mesh.cells();
    }

    private void configure() throws IOException {
        dictionary(
                "system/controlDict",
                "startFrom startTime; startTime 0; stopAt endTime; endTime " + MOST_CORRECTORS + "; deltaT 1;\n"
                        + "writeControl timeStep; writeInterval " + MOST_CORRECTORS + "; writeFormat binary;\n"
                        + "runTimeModifiable false;");
        dictionary("system/fvSchemes", """
                ddtSchemes { default steadyState; } gradSchemes { default leastSquares; }
                divSchemes { default none; } laplacianSchemes { default Gauss linear corrected; }
                interpolationSchemes { default linear; } snGradSchemes { default corrected; }""");
        dictionary(
                "system/fvSolution",
                "solvers { T { " + MULTIGRID
                        + " } } SIMPLE { nNonOrthogonalCorrectors 0; residualControl { T 1e-9; } }");
    }

    private void dictionary(String name, String body) throws IOException {
        FoamWriter.writeFile(folder.resolve(name), "dictionary", out -> out.write(body + "\n"));
    }

    private Run run(String program) throws IOException, InterruptedException {
        return Run.of(List.of(program, "-case", folder.toString()), ENVIRONMENT);
    }
}
