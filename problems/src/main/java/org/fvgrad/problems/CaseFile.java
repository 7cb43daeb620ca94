package org.fvgrad.problems;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.TextFiles;
import org.fvgrad.problems.internal.casefile.CaseReader;
import org.fvgrad.problems.internal.posing.Statement;

/** Reads a problem from a case file in TOML, as docs/case-files.md describes it. */
public final class CaseFile {
    private static final int MOST_MEBIBYTES = 1;

    private CaseFile() {}

    /**
     * The problem in a file of at most 1 MiB, named as the file is, less {@code .toml}.
     *
     * @throws InputException that gives the file, the line and the key, if it is not a valid case
     */
    public static Problem read(Path file) {
        if (file.toString().matches("(?i).*\\.(msh|su2|typ2|p[23]dfmt|p[23]d|xyz|vtk|vtu|cas|gz)")) {
            throw new InputException(file + " is a mesh, not a case file. Give it with --grid, and name a problem.");
        }
        String text = TextFiles.read(file, MOST_MEBIBYTES);
        Statement statement = new CaseReader(file.toString(), text, file).read();
        String name = String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.toml$", "");
        return new Problem(name, file, () -> statement);
    }

    /**
     * The problem in a text. A mesh file that it names is sought from the working directory.
     *
     * @throws InputException that gives the line and the key, if it is not a valid case
     */
    public static Problem parse(String name, String text) {
        Statement statement = new CaseReader(name, text, Path.of("case.toml")).read();
        return new Problem(name, null, () -> statement);
    }

    /** One of the files under examples/, which the build packs into the library. */
    static Statement example(String name) {
        String resource = "examples/" + name + ".toml";
        try (InputStream in = Objects.requireNonNull(CaseFile.class.getResourceAsStream(resource), resource)) {
            return new CaseReader(resource, TextFiles.decode(in.readAllBytes()), Path.of(resource)).read();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
