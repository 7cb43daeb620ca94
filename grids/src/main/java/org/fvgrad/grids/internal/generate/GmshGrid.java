package org.fvgrad.grids.internal.generate;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.MissingProgramException;
import org.fvgrad.grids.internal.format.Formats;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.slf4j.LoggerFactory;

/** The geometries that are meshed by the Gmsh program in a temporary folder. */
public final class GmshGrid {
    private static final String SCRIPT = "grid.geo";
    private static final String MESH = "grid.msh";
    private static final String LOG = "gmsh.log";

    /** The paper's quarter disc. */
    public static final String DISC = """
            Point(1) = {1, 1, 0, h};
            Point(2) = {0, 1, 0, h};
            Point(3) = {1, 0, 0, h};
            Point(4) = {0.5, 0.5, 0, 4 * h};
            Point(5) = {0.75, 0.75, 0, h / 4};
            Line(1) = {1, 2};
            Circle(2) = {2, 1, 3};
            Line(3) = {3, 1};
            Curve Loop(1) = {1, 2, 3};
            Plane Surface(1) = {1};
            Point{4, 5} In Surface{1};
            Physical Curve("top") = {1};
            Physical Curve("right") = {3};
            Physical Curve("arc") = {2};
            Physical Surface("disc") = {1};
            """;

    /** The unit cube round a spherical hole. Its faces are found by position, since their numbers are not promised. */
    public static final String CUBE = """
            SetFactory("OpenCASCADE");
            Box(1) = {0, 0, 0, 1, 1, 1};
            Sphere(2) = {0.5, 0.5, 0.5, 0.25};
            BooleanDifference(3) = {Volume{1}; Delete;}{Volume{2}; Delete;};
            Physical Surface("left") = Surface In BoundingBox{-1, -1, -1, 0.1, 2, 2};
            Physical Surface("right") = Surface In BoundingBox{0.9, -1, -1, 2, 2, 2};
            Physical Surface("bottom") = Surface In BoundingBox{-1, -1, -1, 2, 0.1, 2};
            Physical Surface("top") = Surface In BoundingBox{-1, 0.9, -1, 2, 2, 2};
            Physical Surface("back") = Surface In BoundingBox{-1, -1, -1, 2, 2, 0.1};
            Physical Surface("front") = Surface In BoundingBox{-1, -1, 0.9, 2, 2, 2};
            Physical Surface("sphere") = Surface In BoundingBox{0.1, 0.1, 0.1, 0.9, 0.9, 0.9};
            Physical Volume("cube") = {3};
            Mesh.CharacteristicLengthMin = h;
            Mesh.CharacteristicLengthMax = h;
            """;

    /**
     * The same body under a coat of prisms, which is 0.1 deep and whose last layer is 40 times as thick as its first.
     * Only Gmsh's own kernel extrudes along normals, so the sphere and the cube are put together from their faces.
     */
    public static final String COATED_SPHERE = """
            Point(1) = {0.5, 0.5, 0.5, h};
            For i In {0:1}
              Point(2 + i) = {0.25 + i / 2, 0.5, 0.5, h};
              Point(4 + i) = {0.5, 0.25 + i / 2, 0.5, h};
              Point(6 + i) = {0.5, 0.5, 0.25 + i / 2, h};
            EndFor
            For i In {0:1}
              For j In {0:1}
                Circle(10 + 2 * i + j) = {2 + i, 1, 4 + j};
                Circle(20 + 2 * i + j) = {4 + i, 1, 6 + j};
                Circle(30 + 2 * i + j) = {6 + i, 1, 2 + j};
              EndFor
            EndFor
            For n In {0:7}
              i = n % 2; j = Floor(n / 2) % 2; k = Floor(n / 4); s = (2 * i - 1) * (2 * j - 1) * (2 * k - 1);
              Curve Loop(1 + n) = {s * (10 + 2 * i + j), s * (20 + 2 * j + k), s * (30 + 2 * k + i)};
              Surface(1 + n) = {1 + n} In Sphere {1};
              Point(10 + n) = {i, j, k, h};
            EndFor
            For i In {0:1}
              For j In {0:1}
                Line(40 + 2 * i + j) = {10 + 2 * i + 4 * j, 11 + 2 * i + 4 * j};
                Line(50 + 2 * i + j) = {10 + 4 * i + j, 12 + 4 * i + j};
                Line(60 + 2 * i + j) = {10 + i + 2 * j, 14 + i + 2 * j};
              EndFor
            EndFor
            For i In {0:1}
              Curve Loop(11 + i) = {50 + i, 61 + 2 * i, -52 - i, -60 - 2 * i};
              Curve Loop(13 + i) = {60 + i, 41 + 2 * i, -62 - i, -40 - 2 * i};
              Curve Loop(15 + i) = {40 + i, 51 + 2 * i, -42 - i, -50 - 2 * i};
            EndFor
            For n In {11:16}
              Plane Surface(n) = {n};
            EndFor
            layers = Ceil(0.75 / h);
            growth = 40^(1 / (layers - 1));
            For n In {0:layers - 1}
              counts[n] = 1;
              depths[n] = 0.1 * (growth^(n + 1) - 1) / (growth^layers - 1);
            EndFor
            coat[] = Extrude {Surface{1:8}; Layers{counts[], depths[]}; Recombine;};
            Surface Loop(1) = {11:16};
            Surface Loop(2) = {coat[{0:35:5}]};
            Volume(100) = {1, 2};
            Physical Surface("left") = {11};
            Physical Surface("right") = {12};
            Physical Surface("bottom") = {13};
            Physical Surface("top") = {14};
            Physical Surface("back") = {15};
            Physical Surface("front") = {16};
            Physical Surface("sphere") = {1:8};
            Physical Volume("cube") = {100, coat[{1:36:5}]};
            """;

    /** Gmsh's defaults, stated so that another version's cannot change the grid. */
    private static final String OPTIONS = """
            Mesh.Algorithm = 6;
            Mesh.Algorithm3D = 1;
            Mesh.CharacteristicLengthFactor = 1;
            Mesh.ElementOrder = 1;
            Mesh.RecombineAll = 0;
            Mesh.SaveAll = 0;
            """;

    private GmshGrid() {}

    public static RawMesh level(String geometry, int level) {
        return level(geometry, level, locate(Objects.requireNonNullElse(System.getenv("PATH"), "")));
    }

    static Path locate(String searchPath) {
        for (String folder : searchPath.split(File.pathSeparator, -1)) {
            for (String name : List.of("gmsh", "gmsh.exe", "gmsh.bat")) {
                try {
                    Path program = Path.of(folder, name);
                    if (!folder.isEmpty() && Files.isRegularFile(program) && Files.isExecutable(program)) {
                        return program.toAbsolutePath();
                    }
                } catch (InvalidPathException e) {
                    LoggerFactory.getLogger(GmshGrid.class).debug("Passing over '{}' on the PATH", folder, e);
                }
            }
        }
        throw new MissingProgramException("This grid needs the Gmsh program, which is not on the PATH.\n"
                + "Install it with 'apt install gmsh' or 'brew install gmsh', or from https://gmsh.info.");
    }

    public static RawMesh level(String geometry, int level, Path program) {
        try {
            Path folder = Files.createTempDirectory("fvgrad-gmsh");
            try {
                Files.writeString(folder.resolve(SCRIPT), "h = 2^(-" + level + " - 1);\n" + geometry + OPTIONS);
                run(program, folder);
                return Formats.read(folder.resolve(MESH));
            } finally {
                for (String name : List.of(SCRIPT, MESH, LOG)) {
                    Files.deleteIfExists(folder.resolve(name));
                }
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new InputException("Could not run " + program + " in a temporary folder: " + e.getMessage(), e);
        }
    }

    private static void run(Path program, Path folder) throws IOException {
        ProcessBuilder command = new ProcessBuilder(program.toString(), "-3", "-format", "msh22", "-o", MESH, SCRIPT)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(LOG).toFile());
        // Gmsh takes the user's saved options from its home, and any of them could change the grid.
        command.environment().put("GMSH_HOME", folder.toString());
        Process gmsh = command.start();
        try {
            gmsh.getOutputStream().close();
            int code = gmsh.waitFor();
            if (code != 0 || !Files.exists(folder.resolve(MESH))) {
                throw new InputException(program + " made no mesh (exit code " + code + "): " + complaint(folder)
                        + "\nCheck that 'gmsh --version' works, or install Gmsh again.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        } finally {
            gmsh.destroyForcibly();
        }
    }

    /** The first error that Gmsh printed, or else its last line. */
    private static String complaint(Path folder) throws IOException {
        List<String> lines = new String(Files.readAllBytes(folder.resolve(LOG)), StandardCharsets.UTF_8)
                .strip()
                .lines()
                .toList();
        String last = lines.isEmpty() ? "it printed nothing" : lines.get(lines.size() - 1);
        return lines.stream().filter(line -> line.contains("Error")).findFirst().orElse(last);
    }
}
