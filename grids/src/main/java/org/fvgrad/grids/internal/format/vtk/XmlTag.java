package org.fvgrad.grids.internal.format.vtk;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fvgrad.grids.internal.format.text.Limits;
import org.fvgrad.grids.internal.format.text.TokenStream;
import org.fvgrad.grids.internal.support.TextFiles;

/**
 * A tag of VTK's XML. That is no XML for a parser, since raw bytes may be appended, and its numbers are better read
 * from the stream. Only XML's own five entities and character references are known, so none can name a file.
 *
 * @param name starts with a slash in an end tag
 * @param empty whether the tag is its own end
 */
record XmlTag(String name, Map<String, String> attributes, boolean empty) {
    private static final int LONGEST_SHOWN = 40;
    private static final Map<String, String> ENTITIES =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");
    private static final Pattern REFERENCE = Pattern.compile("&(?:#(\\d{1,6})|#x(\\p{XDigit}{1,5})|(\\w+));");

    /** The next tag. Text, comments and declarations before it are passed. */
    static XmlTag next(TokenStream in) {
        while (true) {
            in.textBefore('<');
            if (!in.accept('<')) {
                throw in.cutShort("the rest of its XML");
            }
            if (!skipAside(in)) {
                return read(in);
            }
        }
    }

    /** Passes a comment or a declaration, if that is what the last {@code <} began. */
    static boolean skipAside(TokenStream in) {
        if (in.accept('?')) {
            in.textBefore('>');
        } else if (!in.accept('!')) {
            return false;
        } else if (in.accept('-')) {
            int dashes = 0;
            for (int c = in.peek(); c >= 0 && !(c == '>' && dashes >= 2); c = in.peek()) {
                dashes = c == '-' ? dashes + 1 : 0;
                in.advance();
            }
        } else {
            throw in.error(
                    "it has a DOCTYPE, an entity or CDATA, which VTK never writes and which is not read. Remove it.");
        }
        in.accept('>');
        return true;
    }

    /** The tag whose {@code <} has been passed. */
    static XmlTag read(TokenStream in) {
        in.punctuation("<>/=");
        String name = (in.accept('/') ? "/" : "") + in.word();
        Map<String, String> attributes = new HashMap<>();
        while (in.more() && in.peek() != '>' && in.peek() != '/') {
            String key = in.word();
            boolean assigned = in.more() && in.accept('=') && in.more();
            char quote = in.peek() == '\'' ? '\'' : '"';
            if (!assigned || !in.accept(quote)) {
                throw in.unexpected("an attribute's value in quotes");
            }
            attributes.put(key, unescape(TextFiles.decode(in.textBefore(quote))));
            in.accept(quote);
        }
        boolean empty = in.accept('/');
        if (!in.accept('>')) {
            throw in.unexpected("the end of a tag");
        }
        in.punctuation("<");
        return new XmlTag(name, attributes, empty);
    }

    private static String unescape(String text) {
        return REFERENCE
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(3) != null
                                ? ENTITIES.getOrDefault(found.group(3), found.group())
                                : Character.toString(
                                        found.group(1) != null
                                                ? Integer.parseInt(found.group(1))
                                                : Integer.parseInt(found.group(2), 16))));
    }

    /** A file's text, fit for a message. */
    static String shown(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_SHOWN)).replaceAll("\\p{Cc}", "?");
    }

    String text(String key, String otherwise) {
        return attributes.getOrDefault(key, otherwise);
    }

    /** The numbers of an attribute, which must be as many as in the text that stands in for it. */
    double[] numbers(TokenStream in, String key, String otherwise) {
        String[] words = text(key, otherwise).strip().split("\\s+", -1);
        double[] numbers = new double[otherwise.split(" ", -1).length];
        for (int i = 0; i < numbers.length; i++) {
            if (words.length != numbers.length
                    || words[i].length() > Limits.LONGEST_TOKEN
                    || !words[i].matches("[-+]?(\\d+\\.?\\d*+|\\.\\d+)([eE][-+]?\\d+)?")) {
                throw in.error(key + " of <" + name + "> is '" + shown(text(key, "")) + "', but should be like '"
                        + otherwise + "'. Correct it, or export the file again.");
            }
            numbers[i] = Double.parseDouble(words[i]);
        }
        return numbers;
    }

    int count(TokenStream in, String key, int otherwise) {
        return in.checkCount((long) numbers(in, key, Integer.toString(otherwise))[0], key);
    }
}
