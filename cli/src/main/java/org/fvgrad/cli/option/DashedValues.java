package org.fvgrad.cli.option;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lets the value of an option begin with a dash. Picocli takes {@code -hypot(x,y)} for {@code -h} and more, even after
 * {@code --field=}, so such a value passes it behind a character that no argument can hold.
 */
public final class DashedValues {
    private static final String SHIELD = "\0";

    private DashedValues() {}

    public static void parse(CommandLine line, List<String> arguments) {
        CommandSpec command = line.getCommandSpec();
        String[] words = arguments.toArray(new String[0]);
        for (int i = 0; i < words.length && !words[i].equals("--"); i++) {
            String[] parts = words[i].split("=", 2);
            OptionSpec option = command.optionsMap().get(parts[0]);
            if (option == null || option.arity().min() == 0) {
                continue;
            }
            if (parts.length == 2) {
                words[i] = parts[0] + "=" + (parts[1].startsWith("-") ? SHIELD : "") + parts[1];
            } else if (i + 1 < words.length && words[i + 1].matches("(?s)-[^-].*") && !isFlags(command, words[i + 1])) {
                words[i + 1] = SHIELD + words[i + 1];
            }
        }
        line.registerConverter(String.class, DashedValues::bare);
        line.registerConverter(Path.class, word -> Path.of(bare(word)));
        line.parseArgs(words);
    }

    /** Whether a word is nothing but short options, as -v and -vq are. Then the value before it was forgotten. */
    private static boolean isFlags(CommandSpec command, String word) {
        return word.chars().skip(1).allMatch(letter -> command.findOption((char) letter) != null);
    }

    /** A word, or a message that quotes one, without the shield. */
    public static String bare(String text) {
        return text.replace(SHIELD, "");
    }
}
