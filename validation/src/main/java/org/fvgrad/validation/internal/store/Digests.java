package org.fvgrad.validation.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.jar.JarFile;
import org.fvgrad.fvm.Solver;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.format.Formats;
import org.fvgrad.grids.internal.support.TextFiles;
import org.fvgrad.problems.Problem;
import org.fvgrad.validation.internal.plan.Case;
import org.fvgrad.validation.internal.plan.Experiment;
import org.fvgrad.validation.internal.plan.Plan;
import org.fvgrad.validation.internal.plan.Task;

/** Short texts that change when the tasks of a run, its input files or the code do. */
final class Digests {
    private static final int BYTES_KEPT = 12;

    private final MessageDigest digest;

    private Digests() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    static String ofPlan(Plan plan, List<String> suites) {
        Digests all = new Digests();
        all.add(suites.toString());
        for (Task task : plan.tasks()) {
            all.add(
                    task instanceof Case one
                            ? Records.writeKey(one.key(), new Json()).toLine() + one.definition()
                            : ((Experiment) task).name());
        }
        return all.text();
    }

    /** By content, so that a copy of the files on another machine is the same input. */
    static String ofInputs(List<Path> inputs) {
        Digests all = new Digests();
        for (Path input : inputs) {
            try {
                for (Path file : filesOf(input)) {
                    try (InputStream in = Files.newInputStream(file)) {
                        long length =
                                in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), all.digest));
                        all.add(Long.toString(length));
                    }
                }
            } catch (IOException e) {
                throw TextFiles.unreadable(input, e);
            }
        }
        return all.text();
    }

    private static List<Path> filesOf(Path input) {
        if (Files.exists(input) && !Files.isRegularFile(input) && !Files.isDirectory(input)) {
            throw new InputException(
                    input + " is not a plain file, so a run cannot be resumed from it. Save it first.");
        }
        return Formats.filesOf(input);
    }

    /** The checksums of the classes in the jars that compute results. Someone who edits a scheme keeps the version. */
    static String ofCode() {
        Digests all = new Digests();
        for (Class<?> type : List.of(Mesh.class, GradientScheme.class, Solver.class, Problem.class, Digests.class)) {
            URL place = type.getResource(type.getSimpleName() + ".class");
            try {
                if (place != null && place.openConnection() instanceof JarURLConnection connection) {
                    connection.setUseCaches(false);
                    try (JarFile jar = connection.getJarFile()) {
                        jar.stream()
                                .filter(entry -> entry.getName().startsWith("org/fvgrad/"))
                                .map(entry -> entry.getName() + " " + entry.getCrc())
                                .sorted()
                                .forEachOrdered(all::add);
                    }
                }
            } catch (IOException e) {
                throw new InputException("Cannot read " + place + ". Build or install fvgrad again.", e);
            }
        }
        return all.text();
    }

    private void add(String text) {
        digest.update((text + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private String text() {
        return HexFormat.of().formatHex(digest.digest(), 0, BYTES_KEPT);
    }
}
