package org.fvgrad.validation.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;
import org.fvgrad.validation.internal.plan.Case;
import org.fvgrad.validation.internal.plan.Plan;

/**
 * What the name of a field or a problem stands for. Rows hold only the name.
 *
 * @param isTitle whether the text is the title of a case file
 */
public record CaseNote(String name, String text, boolean isTitle) {
    /** A note for each field and problem of a plan of which there is something to say. */
    public static List<CaseNote> of(Plan plan) {
        List<Case> cases = plan.tasks().stream()
                .filter(Case.class::isInstance)
                .map(Case.class::cast)
                .toList();
        Stream<CaseNote> problems = cases.stream()
                .flatMap(one -> one instanceof Case.OfField alone
                        ? alone.solves().stream()
                        : Stream.of(((Case.OfProblem) one).problem()))
                .distinct()
                .flatMap(problem -> of(problem).stream());
        Stream<CaseNote> fields = cases.stream()
                .flatMap(one ->
                        one instanceof Case.OfField alone && alone.solves().isEmpty()
                                ? Stream.of(alone.field())
                                : Stream.<Field>empty())
                .filter(field -> !field.description().equals(field.name()))
                .map(field -> new CaseNote(field.name(), "The field " + field.description(), false));
        return Stream.concat(problems, fields).distinct().toList();
    }

    public static Optional<CaseNote> of(Problem problem) {
        return problem.title()
                .map(title -> new CaseNote(problem.name(), title, true))
                .or(() -> Optional.of(problem)
                        .filter(Problems.allNamed()::contains)
                        .map(named -> new CaseNote(
                                named.name(), "The problem with the solution " + named.description(), false)));
    }

    /** The title of the case of this name, if it has one. */
    public static Optional<String> titleOf(String name, List<CaseNote> notes) {
        return notes.stream()
                .filter(note -> note.isTitle && note.name.equals(name))
                .map(CaseNote::text)
                .findFirst();
    }
}
