package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.MissingProgramException;

/**
 * Replays console blocks as if typed at the project's root. What they write goes to a scratch folder, where later
 * commands find it. A block shows warnings, stdout and the error, if any; it does not show progress.
 */
record Terminal(Path scratch) {
    private static final String PROMPT = "$ ./fvgrad";
    private static final Set<String> OUTPUT_OPTIONS = Set.of("-o", "--output", "--out");
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|[^\\s\"'])+");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");

    /** The block with today's output. */
    String replay(String block) {
        StringBuilder today = new StringBuilder();
        for (String step : block.split("(?m)^(?=\\$ )")) {
            assertThat(step).as("a command in a console block").startsWith(PROMPT);
            String[] parts = step.split("(?<!\\\\)\n", 2);
            today.append(parts[0]).append('\n');
            answer(parts[0], trimmed(parts[1]))
                    .forEach(line -> today.append(line).append('\n'));
            today.append(parts[1].endsWith("\n\n") ? "\n" : "");
        }
        return today.toString();
    }

    private List<String> answer(String command, List<String> shown) {
        Cli run = Cli.run(words(command).toArray());
        List<String> output = trimmed(onScreen(run));
        List<String> today = new Excerpt(shown).takenFrom(output);
        boolean differs = !today.equals(shown) || run.exitCode() != 0;
        boolean mayNeedGmsh = (command + run.err()).toLowerCase(Locale.ROOT).contains("gmsh")
                || run.out().contains("skipped");
        assumeFalse(differs && mayNeedGmsh && !hasGmsh(), "Gmsh is not installed");
        if (run.exitCode() != 0) {
            assertThat(shown)
                    .as("%s fails, and the page must show it:%n%s", command, output)
                    .endsWith(output.get(output.size() - 1));
        }
        return today;
    }

    private String onScreen(Cli run) {
        String warnings = run.err()
                .lines()
                .filter(line -> line.startsWith("warning: "))
                .map(line -> line + "\n")
                .collect(Collectors.joining());
        String error =
                run.err().contains("error: ") ? run.err().substring(run.err().indexOf("error: ")) : "";
        return (warnings + run.out() + error)
                .replace(scratch + File.separator, "")
                .replace(Page.ROOT + File.separator, "");
    }

    private static List<String> trimmed(String text) {
        return text.stripTrailing().lines().map(String::stripTrailing).toList();
    }

    private List<String> words(String command) {
        String line = command.substring(PROMPT.length()).replace("\\\n", " ");
        String unquoted = QUOTED.matcher(line).replaceAll("").replaceFirst(" #.*", "");
        assertThat(unquoted).as("a command that needs nothing of the shell").doesNotContainPattern("[|&;<>()*$`]");
        List<String> words = new ArrayList<>();
        for (String typed : WORD.matcher(line)
                .results()
                .map(found -> found.group())
                .takeWhile(word -> !word.startsWith("#"))
                .toList()) {
            String word = QUOTED.matcher(typed).replaceAll("$1$2");
            if (!words.isEmpty() && OUTPUT_OPTIONS.contains(words.get(words.size() - 1))) {
                words.add(scratch.resolve(word).toString());
            } else {
                assertThat(word)
                        .as("an output, which follows its option after a blank")
                        .doesNotMatch("(--out\\w*=|-o.).*");
                words.add(Arrays.stream(word.split(",", -1)).map(this::located).collect(Collectors.joining(",")));
            }
        }
        return words;
    }

    /** A bare word, such as the suite "benchmarks", does not mean the project's folder of that name. */
    private String located(String word) {
        if (word.matches("\\w[\\w./-]*") && Files.exists(scratch.resolve(word))) {
            return scratch.resolve(word).toString();
        }
        boolean inProject = word.matches("[\\w-]*[./][\\w./-]*") && Files.exists(Page.ROOT.resolve(word));
        return inProject ? Page.ROOT.resolve(word).toString() : word;
    }

    private static boolean hasGmsh() {
        try {
            return GridFamily.GMSH.level(0).cells() > 0;
        } catch (MissingProgramException e) {
            return false;
        }
    }
}
