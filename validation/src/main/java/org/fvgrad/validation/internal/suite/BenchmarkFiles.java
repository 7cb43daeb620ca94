package org.fvgrad.validation.internal.suite;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A benchmark's meshes in --mesh-dir. A file's name may have the benchmark's prefix, and it may be compressed. */
public record BenchmarkFiles(String prefix, String extension) {
    /** The files of those of the meshes that are there. */
    public List<Path> find(SuiteContext context, List<String> meshes) {
        return meshes.stream().flatMap(mesh -> find(context, mesh).stream()).toList();
    }

    public Optional<Path> find(SuiteContext context, String mesh) {
        return context.meshDir().stream()
                .flatMap(folder -> Stream.of(mesh + extension, prefix + mesh + extension)
                        .flatMap(name -> Stream.of(folder.resolve(name), folder.resolve(name + ".gz"))))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** The check, or a skipped one if a mesh is missing. */
    public Check needing(Check check, SuiteContext context, List<String> meshes) {
        for (String mesh : meshes) {
            if (find(context, mesh).isEmpty()) {
                String cause = "It needs --mesh-dir with a folder that holds " + mesh + extension + ".";
                return Check.skipped(check.id(), check.statement(), check.expected(), cause);
            }
        }
        return check;
    }
}
