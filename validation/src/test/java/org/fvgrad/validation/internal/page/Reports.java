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
import org.fvgrad.validation.internal.report.CaseNote;
import org.fvgrad.validation.internal.suite.Findings;

/** Writes reports for tests, and reads them back. */
public final class Reports {
    private static final Build BUILD = new Build("9.8.7", "c0de", Optional.of("abc123"), Optional.of("17.0.1"));

    private Reports() {}

    public static String of(Path folder, Findings findings) throws IOException {
        Report.write(
                folder,
                provenance(List.of()),
                Results.of(List.of()),
                Map.of("mine", findings),
                new Plan(List.of()),
                Optional.empty());
        return Files.readString(folder.resolve("report.html"));
    }

    static String of(Path folder, Study study) throws IOException {
        Plan plan = Plan.of(study);
        Report.write(folder, provenance(CaseNote.of(plan)), study.run(), Map.of(), plan, Optional.empty());
        return Files.readString(folder.resolve("report.html"));
    }

    private static Provenance provenance(List<CaseNote> cases) {
        return new Provenance("fvgrad study --field 'x<y'", BUILD, BUILD, "42", cases);
    }

    public static List<String> figures(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("figures"))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
