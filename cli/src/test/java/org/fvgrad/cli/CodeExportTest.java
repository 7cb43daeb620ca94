package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.problems.CaseFile;
import org.fvgrad.problems.Export;
import org.fvgrad.problems.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Exported code is compiled and run, and set against the values of our own automatic differentiation. */
class CodeExportTest {
    /** Every function and operator, with arguments that keep it finite. A and B stand for formulas. */
    private static final List<String> PATTERNS = List.of(
            "abs(A - 0.4)",
            "acos(0.6*sin(A))",
            "acosh(2 + cos(A))",
            "asin(0.6*cos(A))",
            "asinh(A)",
            "atan(A)",
            "atan2(A, 2 + sin(B))",
            "atanh(0.6*sin(A))",
            "cbrt(sin(A) - 2)",
            "ceil(A - 0.73)*B",
            "cos(A)",
            "cosh(sin(A))",
            "erf(A)",
            "erfc(A)",
            "exp(cos(A))",
            "floor(A - 0.73)*B",
            "if(x > 0.41, log(x - 0.4) + A, B)",
            "log(2 + sin(A))",
            "log10(2 + cos(A))",
            "max(A, B + 0.01)",
            "min(A, B + 0.01)",
            "pow(2 + sin(A), cos(B))",
            "sign(A - 0.31)*B",
            "sin(A)",
            "sinh(cos(A))",
            "sqrt(2 + sin(A))",
            "tan(sin(A))",
            "tanh(A)",
            "hypot(A, 2 + cos(B))",
            "-A/(2 + sin(B))",
            "(sin(A) - 2)^3/9",
            "(2 + cos(A))^-2",
            "2^-sin(A)",
            "A*B - (B - A)",
            "sqrt(max(x - 0.5, 0))*A",
            "if(x > 0.3 && !(y <= 0.6) || x == y + 7, A, -B)",
            "(x < 0.52)*A + (y != 3)*(y >= 0.2)",
            "r*sin(A)");

    @TempDir
    Path folder;

    private int next;

    /** It takes the patterns in turn, so that none is left out. */
    private String formula(Random random, List<String> variables, int depth) {
        if (depth == 0) {
            return variables.stream()
                    .map(name -> (random.nextInt(1999) - 999) / 1013.0 + "*" + name)
                    .collect(Collectors.joining(" + ", "(", ")"));
        }
        String pattern = PATTERNS.get(depth == 2 ? next++ % PATTERNS.size() : random.nextInt(PATTERNS.size()));
        return "("
                + pattern.replace("A", formula(random, variables, depth - 1))
                        .replace("B", formula(random, variables, depth - 1))
                + ")";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "x y     | [equation]; exact = '#'; diffusivity = '2 + sin(#)'; velocity = ['#', '#']; reaction = '1 + x'",
                "x y z   | [equation]; exact = '#'; diffusivity = [['3 + x', 'y', 0.5], ['y', 4, 'z'], [0.5, 'z', '3 + sin(#)']]; velocity = ['#', 1, 'z']",
                "x y t   | [grid]; axis = 'y'; [equation]; exact = '#'; diffusivity = '2 + sin(phi)'; capacity = '2 + cos(phi*t)'; stream-function = 'x^2*#'; [time]; end = 0.7; steps = 1",
                "x y     | [grid]; axis = 'x'; [equation]; exact = '#'; diffusivity = 2; reaction = 'phi^2'; velocity = ['#', 'y']; [region.a]; where = 'x > 0.5'; diffusivity = '1 + y'; [region.b]; where = 'y > 0.5'; source = '# + phi'"
            })
    void allThreeLanguagesAgreeWithOurValuesOnRandomFormulas(String names, String template) throws Exception {
        List<String> variables = List.of(names.split(" "));
        Random random = new Random(template.length());
        String text = template.replace("; ", "\n");
        boolean turned = text.contains("axis");
        while (text.contains("#")) {
            // The first is the solution, which has every pattern.
            List<String> terms = new ArrayList<>();
            while (terms.isEmpty() || next < PATTERNS.size()) {
                String term = formula(random, variables, 2);
                terms.add(turned ? term.replace("(r*", "(x*") : term);
            }
            text = text.replaceFirst("#", String.join(" + ", terms));
        }
        Path file = Files.writeString(folder.resolve("case.toml"), text);
        String grid = variables.contains("z") ? "perturbed-3d --levels 0" : "perturbed --levels 1";
        Cli.line("export --to files --grid " + grid + " --problem", file, "--out", folder.resolve("files"))
                .succeeded();
        List<Map<String, String>> cells;
        try (Stream<Path> levels = Files.list(folder.resolve("files"))) {
            cells = new Cli(0, Files.readString(levels.findFirst().orElseThrow().resolve("cells.csv")), "").csv();
        }
        List<String> columns = new ArrayList<>(List.of("exact", "source"));
        variables.stream().filter(name -> !name.equals("t")).forEach(axis -> columns.add("exact_g" + axis));
        Files.write(
                folder.resolve("points"),
                cells.stream()
                        .map(cell -> variables.stream().map(cell::get).collect(Collectors.joining(" ")))
                        .toList());
        for (String language : List.of("python", "c", "fortran")) {
            Cli.line("export --to " + language + " --problem", file, "--out", folder.resolve("code"))
                    .succeeded();
            double[] theirs = Programs.numbers(evaluate(language, variables.size(), columns.size() - 2, cells.size()));
            assertThat(theirs).hasSize(cells.size() * columns.size());
            for (int i = 0; i < theirs.length; i++) {
                double ours = Double.parseDouble(cells.get(i / columns.size()).get(columns.get(i % columns.size())));
                assertThat(theirs[i])
                        .as(language + " " + columns.get(i % columns.size()))
                        .isCloseTo(ours, within(1e-12 * Math.max(1, Math.abs(ours))));
            }
        }
    }

    /** Prints the solution, the source and the gradient at each point. Warnings and invalid operations are errors. */
    private String evaluate(String language, int variables, int dimension, int points) throws Exception {
        if (language.equals("python")) {
            return Programs.run(folder, Programs.PYTHON, "-B", "-c", """
import sys; sys.path.append('code')
from manufactured import *
for line in open('points'):
    p = [float(word) for word in line.split()]
    print(exact_solution(*p), source_term(*p), *exact_gradient(*p))
""");
        }
        if (language.equals("c")) {
            Files.writeString(folder.resolve("main.c"), """
#include <stdio.h>
#include "code/manufactured.c"
int main(void) {
    FILE *in = fopen("points", "r");
    double p[4], g[3];
    while (fscanf(in, "%2$s", %3$s) > 0) {
        exact_gradient(%1$s, g);
        printf("%%.17g %%.17g\\n", exact_solution(%1$s), source_term(%1$s));
        for (int i = 0; i < %4$d; i++) printf("%%.17g\\n", g[i]);
    }
}
""".formatted(
                            list(variables, i -> "p[" + i + "]"),
                            "%lf".repeat(variables),
                            list(variables, i -> "p + " + i),
                            dimension));
            Programs.run(
                    folder,
                    "gcc",
                    "-std=c99",
                    "-Wall",
                    "-Wextra",
                    "-pedantic",
                    "-Werror",
                    "main.c",
                    "-lm",
                    "-o",
                    "main");
        } else {
            Files.writeString(folder.resolve("main.f90"), """
use manufactured
double precision :: p(%2$d)
open(9, file='points')
do i = 1, %3$d
    read(9, *) p
    print *, exact_solution(%1$s), source_term(%1$s), exact_gradient(%1$s)
end do
end
""".formatted(
                            list(variables, i -> "p(" + (i + 1) + ")").replace(" ", ""), variables, points));
            Programs.run(
                    folder,
                    "gfortran",
                    "-std=f2008",
                    "-Werror",
                    "-ffpe-trap=invalid,zero",
                    "code/manufactured.f90",
                    "main.f90",
                    "-o",
                    "main");
        }
        return Programs.run(folder, folder.resolve("main").toString());
    }

    private static String list(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", "));
    }

    @Test
    void onTheAxisTheSourceIsItsLimitAndTheStartIsGivenToo() throws Exception {
        Path file = Files.writeString(
                folder.resolve("case.toml"),
                "[grid]\naxis = 'y'\n[equation]\nexact = '(1 - x^2)*(1 + t)'\ncapacity = 3\n[time]\nend = 1\nsteps = 2");
        String code = Cli.line("export --to python --problem", file).succeeded().out();
        assertThat(Programs.numbers(Programs.run(
                        folder, Programs.PYTHON, "-c", code + "print(source_term(0, 0.3, 1), initial_value(0.5, 0))")))
                .containsExactly(3 + 8, 0.75);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aUsersTextStaysWithinComments() throws IOException {
        Problem problem = CaseFile.read(
                Files.writeString(folder.resolve("a\nimport os #??\\.toml"), "[equation]\nexact = \"x +\\ny\""));
        String code = Export.c(problem);
        assertThat(code.substring(0, code.indexOf("#include")).lines())
                .allMatch(line -> line.isEmpty() || line.matches("//[^\\\\?]*"))
                .anyMatch(line -> line.contains("import os"));
    }

    @Test
    void whatCodeCannotExpressIsRefusedByName() throws IOException {
        assertThat(Cli.line("export --to c --problem nafems-t4").refusal()).contains("no exact solution");
        Path file = Files.writeString(
                folder.resolve("case.toml"),
                "[equation]\nexact = 'x'\ndiffusivity = 1\n[region.steel]\ndiffusivity = 2");
        assertThat(Cli.line("export --to fortran --problem", file).refusal()).contains("region 'steel'", "line 4");
    }
}
