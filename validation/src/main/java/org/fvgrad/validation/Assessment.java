package org.fvgrad.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.OutputFiles;
import org.fvgrad.grids.internal.support.TextFiles;
import org.fvgrad.validation.internal.diagnosis.Diagnosis;
import org.fvgrad.validation.internal.judge.Examination;
import org.fvgrad.validation.internal.page.Build;
import org.fvgrad.validation.internal.page.Provenance;
import org.fvgrad.validation.internal.page.VerificationReport;
import org.fvgrad.validation.internal.report.CaseNote;
import org.fvgrad.validation.internal.store.Journal;
import org.fvgrad.validation.internal.store.Version;

/** What a {@link Verification} found. */
public final class Assessment {
    private final Examination examined;
    private final Diagnosis diagnosis;
    private final List<Path> inputs;

    Assessment(Examination examined, Diagnosis diagnosis, List<Path> inputs) {
        this.examined = examined;
        this.diagnosis = diagnosis;
        this.inputs = inputs;
    }

    /**
     * The rows of the solver's results, from coarse to fine. Their scheme is {@code yours}, and their boundary faces and
     * precision mean nothing.
     */
    public Results results() {
        return examined.theirs();
    }

    /** The diagnosis. */
    public List<Finding> findings() {
        return diagnosis.findings();
    }

    /** The order of the mean error, fitted to the three finest levels on which it is more than rounding, or to two. */
    public OptionalDouble order() {
        return diagnosis.order();
    }

    /** Whether the order is at most 0.15 short of the expected one, or the results are exact. True if none was expected. */
    public boolean passed() {
        return diagnosis.passed();
    }

    /**
     * Writes {@code results.csv}, {@code report.html} and {@code figures/} into a folder.
     *
     * @param origin the command or the test that made the results, for the report to show
     * @throws InputException if the folder holds a saved study or an input under those names, or cannot be written
     */
    public void writeReport(Path folder, String origin) {
        if (Files.exists(folder.resolve(Journal.NAME))) {
            throw new InputException(folder + " holds a saved study or suite. Choose another folder.");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException(
                    "Cannot create " + folder + ": " + TextFiles.reason(e) + ". Choose another place.", e);
        }
        Path rows = folder.resolve(Journal.RESULTS);
        OutputFiles.check(rows, inputs);
        results().writeCsv(rows);
        List<CaseNote> cases = examined.problem().flatMap(CaseNote::of).stream().toList();
        Build build = Version.build();
        new VerificationReport(examined, diagnosis)
                .write(folder, Provenance.of(origin, build, build, results(), cases));
    }

    /** The findings, a line each. */
    @Override
    public String toString() {
        return findings().stream().map(Finding::text).collect(Collectors.joining("\n"));
    }
}
