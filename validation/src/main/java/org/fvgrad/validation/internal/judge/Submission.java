package org.fvgrad.validation.internal.judge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fvgrad.grids.internal.results.ResultFile;
import org.fvgrad.grids.internal.results.ResultReader;
import org.fvgrad.grids.internal.results.Values;

/**
 * What a solver gave on one mesh.
 *
 * @param name its name in rows
 * @param time that of the values, if it is known
 */
public record Submission(String name, Values values, Optional<Values> gradient, OptionalDouble time) {
    public static List<Submission> read(
            List<Path> files, ResultReader reader, Optional<String> variable, Optional<String> gradient) {
        List<Submission> all = new ArrayList<>();
        for (Path path : files) {
            ResultFile file = reader.read(path);
            Values values = file.scalar(variable);
            OptionalDouble time = file.time().isPresent() ? file.time() : reader.time();
            all.add(new Submission(nameAmong(files, path), values, file.gradient(values, gradient), time));
        }
        return all;
    }

    /** The last part of a path that tells it from the others, such as level2 of level2/VTK/internal.vtu. */
    private static String nameAmong(List<Path> files, Path file) {
        Path own = file.toAbsolutePath().normalize();
        List<Path> others = files.stream()
                .map(path -> path.toAbsolutePath().normalize())
                .filter(path -> !path.equals(own))
                .toList();
        int count = own.getNameCount();
        for (int part = count - 1; part >= 0; part--) {
            Path name = own.getName(part);
            int fromEnd = count - part;
            if (others.stream()
                    .noneMatch(path -> path.getNameCount() >= fromEnd
                            && path.getName(path.getNameCount() - fromEnd).equals(name))) {
                return name.toString();
            }
        }
        return file.toString();
    }
}
