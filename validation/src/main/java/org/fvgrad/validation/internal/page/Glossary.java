package org.fvgrad.validation.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.internal.report.CaseNote;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Section;

/** The last chapter of a report, which lets it be read without the manual. */
final class Glossary {
    /** A term is explained where the report's own words match its pattern. */
    private record Term(String name, String pattern, String meaning) {}

    private static final List<Term> TERMS = List.of(
            new Term(
                    "level, h",
                    "",
                    "A grid's place in its series, and its mean spacing. In a generated family, level l has 2^(l+1) cells along a side"),
            new Term(
                    "order",
                    "",
                    "The power of h at which an error falls, from the level before unless it is called fitted"),
            new Term("mean, max", "", "The mean and the largest size of the error over the cells"),
            new Term(
                    "gradient",
                    "gradient",
                    "Also the gradient alone: the scheme applied to exact values, with no solve"),
            new Term("solution-gradient", "solution-gradient", "The scheme applied to the computed solution"),
            new Term("wall-flux", "wall-flux", "The diffusive flux through the boundary faces, per unit of their size"),
            new Term("truncation", "truncation", "A cell's residual with the exact values put in, over its size"),
            new Term(
                    "GCI",
                    "(?m)^(probe|flux)$",
                    "The grid convergence index: the error band of the finest value, as a share of it"),
            new Term(
                    "compact, extended",
                    "compact|extended stencil",
                    "A stencil of the cells that share a face, or of those that share a vertex"),
            new Term("gain", "gain", "How many times smaller an error is than the one that it is compared with"),
            new Term("G", "gradient G", "The field's average gradient, by which errors on thin grids are divided"),
            new Term(
                    "wall closure",
                    "closure",
                    "How the flux through a boundary face is found: from a straight line normal to the wall (linear), or from a parabola (quadratic), which relies on the gradient of the boundary cell"));

    private Glossary() {}

    /** @param statements those of the checks, if the report has any */
    static Chapter of(Results results, List<CaseNote> cases, List<String> statements) {
        List<Row> rows = results.rows();
        String words = Stream.concat(
                        statements.stream(),
                        rows.stream().map(row -> row.quantity().toString()).distinct())
                .collect(Collectors.joining("\n"));
        List<List<String>> lines = new ArrayList<>();
        Set<String> families = rows.stream()
                .flatMap(row -> Stream.concat(Stream.of(row.scheme()), row.boundaryScheme().stream()))
                .distinct()
                .map(Glossary::familyOf)
                .collect(Collectors.toSet());
        GradientScheme.catalogue().forEach((pattern, meaning) -> {
            if (families.contains(familyOf(pattern))) {
                lines.add(List.of("scheme", pattern, capitalised(meaning)));
            }
        });
        if (lines.stream().anyMatch(line -> line.get(1).contains("(q"))) {
            lines.add(
                    List.of(
                            "scheme",
                            "q, V, R, S",
                            "A scheme weights each neighbour by the vector V. R leads to the neighbour, S is the area vector of the face between them, and q is the weighting exponent"));
        }
        Set<String> grids = rows.stream().map(Row::series).collect(Collectors.toSet());
        Stream.concat(GridFamily.all().stream(), GridFamily.all3d().stream())
                .filter(family -> grids.contains(family.name()))
                .forEach(family -> lines.add(List.of("grid", family.name(), family.description())));
        cases.forEach(note -> lines.add(List.of("case", note.name(), note.text())));
        TERMS.stream()
                .filter(term -> Pattern.compile(term.pattern).matcher(words).find())
                .forEach(term -> lines.add(List.of("term", term.name, term.meaning)));
        DataTable table =
                new DataTable("The names and terms in this report.", List.of("Kind", "Name", "Meaning"), lines);
        return new Chapter("Names", List.of(Section.titled("").table(table)));
    }

    /** The same for {@code LS(2)} and {@code LS(q)}, and another for {@code LS(q,q')}. */
    private static String familyOf(String scheme) {
        return scheme.replaceAll("(?<=[(,])[^,)]+", "");
    }

    private static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
