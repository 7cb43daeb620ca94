package org.fvgrad.validation.internal.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.plan.Plan;
import org.fvgrad.validation.internal.suite.Findings;

/** Writes reports for tests, and reads them back. */
public final class Reports {
    private static final Provenance PROVENANCE = new Provenance("fvgrad study --field 'x<y'", "9.8.7", "42");

    private Reports() {}

    public static String of(Path folder, Findings findings) throws IOException {
        Report.write(
                folder,
                PROVENANCE,
                Results.of(List.of()),
                Map.of("mine", findings),
                new Plan(List.of()),
                Optional.empty());
        return Files.readString(folder.resolve("report.html"));
    }

    static String of(Path folder, Study study) throws IOException {
        Report.write(folder, PROVENANCE, study.run(), Map.of(), Plan.of(study), Optional.empty());
        return Files.readString(folder.resolve("report.html"));
    }

    public static List<String> figures(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("figures"))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
