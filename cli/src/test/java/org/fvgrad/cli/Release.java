package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** The record of what a release promised. It is written once, by that release, and never edited. */
record Release(String version) {
    private static final Path FOLDER = Path.of("src/test/resources/releases");

    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(FOLDER)) {
            List<Release> releases = folders.filter(Files::isDirectory)
                    .sorted()
                    .map(folder -> new Release(folder.getFileName().toString()))
                    .toList();
            assertThat(releases).contains(new Release("1.0.0"));
            return releases;
        }
    }

    static List<Path> filesUnder(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    boolean isBeingRecorded() {
        return version.equals(System.getProperty("fvgrad.release.record"));
    }

    Path file(String name) {
        return FOLDER.resolve(version).resolve(name);
    }

    /** Unpacks the saved runs, which are kept gzipped. */
    Path unpackRuns(Path into) throws IOException {
        for (Path packed : filesUnder(file("runs"))) {
            Path file = into.resolve(file("runs").relativize(packed).toString().replaceFirst("\\.gz$", ""));
            Files.createDirectories(file.getParent());
            try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
                Files.copy(in, file);
            }
        }
        return into;
    }
}
