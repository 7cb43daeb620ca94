package org.fvgrad.problems.internal.export;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fvgrad.fvm.Timeline;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshQuality;
import org.fvgrad.grids.internal.format.foam.FoamWriter;

/**
 * The dictionaries of a case: second-order schemes, and solvers that go on until the result is that of the discretisation.
 *
 * @param layered whether Γ jumps between regions, which takes a harmonic mean
 */
record FoamSettings(
        Mesh mesh, String application, boolean flows, boolean sources, boolean layered, Optional<Timeline> timeline) {
    private static final int MOST_CORRECTORS = 5000;

    /** OpenFOAM has no test that ends the corrections within a time step. */
    private static final int CORRECTORS_A_STEP = 30;

    /** Multigrid gains nothing on fewer cells, and fails on very few. */
    private static final int CELLS_FOR_MULTIGRID = 1000;

    private static final String READ_SOURCES = """
    sources
    {
        type readFields;
        libs ("libfieldFunctionObjects.so");
        fields (source growth);
        readOnStart true;
        log false;
    }
""";

    static void dictionary(Path file, String body) throws IOException {
        FoamWriter.writeFile(file, "dictionary", out -> out.write(body));
    }

    void writeInto(Path folder) throws IOException {
        dictionary(folder.resolve("system/controlDict"), control());
        dictionary(folder.resolve("system/fvSchemes"), schemes());
        dictionary(folder.resolve("system/fvSolution"), solution());
        if (sources) {
            dictionary(folder.resolve("constant/fvOptions"), """
// The equation gains source + growth * T. OpenFOAM v2412 reads this, and v1912 does not.
sources
{
    type scalarSemiImplicitSource;
    selectionMode all;
    volumeMode specific;
    sources
    {
        T
        {
            explicit { type exprField; expression "source"; }
            implicit { type exprField; expression "growth"; }
        }
    }
}
""");
        }
    }

    private String control() {
        int steps = timeline.map(Timeline::steps).orElse(MOST_CORRECTORS);
        double end = timeline.map(Timeline::end).orElse((double) MOST_CORRECTORS);
        BigInteger interval = timeline.stream()
                .flatMap(line -> line.outputs().stream())
                .map(time -> BigInteger.valueOf(Math.round(time / end * steps)))
                .reduce(BigInteger.valueOf(steps), BigInteger::gcd);
        return "application " + application + ";\nendTime " + end + ";\ndeltaT " + end / steps + ";\nwriteInterval "
                + interval + ";\n" + """
startFrom startTime;
startTime 0;
stopAt endTime;
writeControl timeStep;
writeFormat ascii;
writePrecision 17;
timePrecision 12;
runTimeModifiable false;

functions
{
    gradient
    {
        type grad;
        libs ("libfieldFunctionObjects.so");
        field T;
        executeControl writeTime;
        writeControl writeTime;
    }
""" + (sources ? READ_SOURCES : "") + "}\n";
    }

    private String schemes() {
        return "ddtSchemes { default " + (timeline.isPresent() ? "backward" : "steadyState") + "; }\n"
                + "gradSchemes { default leastSquares; }\n"
                + "divSchemes { default none; " + (flows ? "div(phi,T) Gauss linearUpwind grad(T); " : "") + "}\n"
                + "laplacianSchemes { default Gauss " + (layered ? "harmonic" : "linear") + " corrected; }\n"
                + "interpolationSchemes { default linear; }\nsnGradSchemes { default corrected; }\n";
    }

    private String solution() {
        String method = flows
                ? "solver PBiCGStab; preconditioner DILU;"
                : mesh.cells() < CELLS_FOR_MULTIGRID
                        ? "solver PCG; preconditioner DIC;"
                        : "solver GAMG; smoother DIC; nFinestSweeps 1; nPostSweeps 1;";
        boolean explicit = flows || !isOrthogonal();
        String solvers = "solvers\n{\n    T { " + method + " tolerance 1e-12; relTol " + (explicit ? 0.05 : 0)
                + "; maxIter 200; }\n}\n\n";
        return solvers
                + (timeline.isPresent()
                        ? "SIMPLE { nNonOrthogonalCorrectors " + (explicit ? CORRECTORS_A_STEP : 0) + "; }\n"
                        : "// Each \"time step\" is one correction, so that the residual can end them.\nSIMPLE { nNonOrthogonalCorrectors 0; residualControl { T 1e-11; } }\n");
    }

    private boolean isOrthogonal() {
        MeshQuality quality = MeshQuality.of(mesh);
        return IntStream.range(0, mesh.cells())
                .allMatch(cell -> quality.ofCell(MeshQuality.Measure.NON_ORTHOGONALITY, cell) < 1e-5);
    }
}
