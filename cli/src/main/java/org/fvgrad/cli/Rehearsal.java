package org.fvgrad.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.fvgrad.cli.output.ExitCode;

/**
 * Runs the commonest commands on tiny meshes, in a folder that is named. The launcher records the classes that they load, and
 * makes its archive of those.
 */
final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Path folder = Path.of(args[0]);
        String result = folder.resolve("result.vtu").toString();
        for (String kind : List.of("", "-3d")) {
            String foam = folder.resolve("case" + kind) + "/";
            String msh = folder.resolve("mesh" + kind + ".msh").toString();
            String grid = kind.isEmpty() ? "perturbed" : "perturbed-3d-tet";
            List<List<String>> commands = List.of(
                    List.of("grid", "--grid", grid, "--level", "1", "-o", foam, "-o", msh),
                    List.of("solve", "--grid", msh, "--problem", "convected-tanh" + kind, "-o", result),
                    List.of(
                            "solve",
                            "--grid",
                            foam,
                            "--problem",
                            "harmonic" + kind,
                            "--scheme",
                            "TG(2)",
                            "--format",
                            "json",
                            "--arrays",
                            "phi",
                            "-o",
                            result));
            for (List<String> command : commands) {
                if (new Main(command, nowhere, nowhere).run() != ExitCode.DONE) {
                    throw new IllegalStateException("This failed: " + String.join(" ", command));
                }
            }
        }
        // Large enough to start the threads.
        Main.main(new String[] {"solve", "--grid", "perturbed", "--level", "7", "--problem", "tanh", "--scheme", "TG(2)"
        });
    }
}
