package org.fvgrad.validation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fvgrad.grids.InputException;
import org.fvgrad.validation.internal.store.Batch;
import org.fvgrad.validation.internal.store.Finished;
import org.fvgrad.validation.internal.store.Progress;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.all.Suites;

/** A finished run of fvgrad's own suites, as {@code fvgrad validate} makes it. */
public final class Validation {
    private final Finished finished;

    /**
     * One check of a suite: a line of {@code fvgrad validate --format csv}.
     *
     * @param suite the name of the suite
     * @param id the name of the check
     * @param statement what is checked
     * @param expected what should be found
     * @param measured what was found
     * @param verdict {@code pass}, {@code fail}, {@code differs}, {@code short} or {@code skipped}
     * @param cause why it differs, falls short or was skipped; otherwise empty
     */
    public record CheckResult(
            String suite,
            String id,
            String statement,
            String expected,
            String measured,
            String verdict,
            String cause) {}

    private Validation(List<String> suites, SuiteContext context) {
        finished = Batch.of(Suites.named(suites), context).run(Progress.NONE);
    }

    /**
     * Runs the suites of these names, or {@code all}; with no name, {@code quick}.
     *
     * @throws InputException that lists the names, if one is unknown
     */
    public static Validation run(String... suites) {
        return new Validation(List.of(suites), SuiteContext.DEFAULT);
    }

    /** The same with a folder of public meshes, without which the checks that need them are skipped. */
    public static Validation run(Path meshFolder, String... suites) {
        if (!Files.isDirectory(meshFolder)) {
            throw new InputException("There is no folder '" + meshFolder + "'. Check the path, or leave it out.");
        }
        return new Validation(List.of(suites), SuiteContext.DEFAULT.withMeshDir(meshFolder));
    }

    /** Whether no check failed. */
    public boolean passed() {
        return !finished.hasFailure();
    }

    /** The checks, suite by suite. */
    public List<CheckResult> checks() {
        List<CheckResult> all = new ArrayList<>();
        finished.findings()
                .forEach((suite, findings) -> findings.checks()
                        .forEach(check -> all.add(new CheckResult(
                                suite,
                                check.id(),
                                check.statement(),
                                check.expected(),
                                check.measured(),
                                check.verdict().toString(),
                                check.cause()))));
        return List.copyOf(all);
    }

    /** The rows that the checks rest on. */
    public Results results() {
        return finished.results();
    }
}
