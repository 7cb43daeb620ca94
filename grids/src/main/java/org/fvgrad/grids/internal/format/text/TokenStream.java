package org.fvgrad.grids.internal.format.text;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.TextFiles;

/**
 * Streams the numbers, words and binary values of a file through one small buffer. A parameter {@code what} says what
 * is expected, for the error message, which gives the file and the line.
 */
public final class TokenStream implements AutoCloseable {
    private static final int BLOCK = 1 << 16;
    private static final int LONGEST_INTEGER = 18;
    private static final int LONGEST_QUOTED = 40;

    private final Path file;
    private final ByteSource source;
    private final Decimals decimals = new Decimals();

    /** A blank always follows the last byte, so that scanning a token needs no other check for the end. */
    private final byte[] buffer = new byte[BLOCK + 1];

    private final ByteBuffer binary = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
    private String punctuation = "";
    private int position;
    private int limit;
    private long passed;
    private int line = 1;
    private boolean linesCount = true;

    public TokenStream(Path file) {
        this.file = file;
        source = ByteSource.open(file);
    }

    /** Skips a byte-order mark, and returns the start of the file, a character for each byte. Call it first. */
    public String head() {
        available(BLOCK);
        while (limit - position >= 3 && (binary.getInt(position) & 0xFFFFFF) == 0xBFBBEF) {
            position += 3;
        }
        return new String(buffer, position, limit - position, StandardCharsets.ISO_8859_1);
    }

    /** Sets the characters that end a token as a blank does. */
    public void punctuation(String characters) {
        punctuation = characters;
    }

    /** Announces binary data. From here on, errors give the byte and not the line. */
    public void binary(ByteOrder order) {
        binary.order(order);
        linesCount = false;
    }

    public int line() {
        return line;
    }

    private boolean available(int count) {
        return limit - position >= count || refill(count);
    }

    private boolean refill(int count) {
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        passed += position;
        limit -= position;
        position = 0;
        for (int read = 0; limit < count && read >= 0; limit += Math.max(read, 0)) {
            read = source.read(buffer, limit, BLOCK - limit);
        }
        buffer[limit] = ' ';
        return limit >= count;
    }

    /** The next byte, or -1 at the end. */
    public int peek() {
        return available(1) ? buffer[position] & 0xFF : -1;
    }

    /** Passes the byte that {@link #peek} showed. */
    public void advance() {
        byte passing = buffer[position++];
        if (passing == '\n' || (passing == '\r' && peek() != '\n')) {
            line++;
        }
    }

    /** Passes the next byte if it is this one. */
    public boolean accept(char expected) {
        boolean found = peek() == expected;
        if (found) {
            advance();
        }
        return found;
    }

    /** Skips blanks and line ends, and returns whether anything follows. */
    public boolean more() {
        int next = peek();
        while (isBlank(next)) {
            advance();
            next = peek();
        }
        return next >= 0;
    }

    /** Skips blanks, and returns whether anything follows on this line. */
    public boolean moreOnLine() {
        while (peek() == ' ' || peek() == '\t') {
            position++;
        }
        return !isLineEnd(peek());
    }

    /** Passes the rest of this line, and its end. */
    public void skipLine() {
        while (!isLineEnd(peek())) {
            position++;
        }
        accept('\r');
        accept('\n');
    }

    /** The rest of this line, stripped of blanks. */
    public String restOfLine(String what) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        while (!isLineEnd(peek())) {
            text.write(buffer[position++]);
            if (text.size() > Limits.LONGEST_TOKEN) {
                throw error(what + " is longer than the limit of " + Limits.LONGEST_TOKEN + " bytes.");
            }
        }
        return TextFiles.decode(text.toByteArray()).strip();
    }

    /** The next token. It is empty at punctuation and at the end. */
    public String word() {
        more();
        int from = tokenStart();
        position = tokenEnd();
        return TextFiles.decode(Arrays.copyOfRange(buffer, from, position));
    }

    /** Passes the next token, which must be this one in either case. */
    public void expect(String word) {
        more();
        int from = tokenStart();
        if (!word().equalsIgnoreCase(word)) {
            position = from;
            throw unexpected(word);
        }
    }

    private int tokenStart() {
        available(Limits.LONGEST_TOKEN + 2);
        return position;
    }

    private int tokenEnd() {
        int end = position;
        while (!endsToken(end) && end - position < Limits.LONGEST_TOKEN) {
            end++;
        }
        return end;
    }

    public long integer(String what) {
        more();
        int at = tokenStart();
        boolean negative = buffer[at] == '-';
        int first = negative || buffer[at] == '+' ? ++at : at;
        long value = 0;
        while (buffer[at] >= '0' && buffer[at] <= '9') {
            value = 10 * value + buffer[at++] - '0';
        }
        if (at == first || at - first > LONGEST_INTEGER || !endsToken(at)) {
            throw unexpected(what);
        }
        position = at;
        return negative ? -value : value;
    }

    /** A finite number. */
    public double real(String what) {
        more();
        double value = decimals.parse(buffer, tokenStart());
        if (!Double.isFinite(value) || !endsToken(decimals.end()) || decimals.end() - position > Limits.LONGEST_TOKEN) {
            throw unexpected(what + ", a finite number,");
        }
        position = decimals.end();
        return value;
    }

    /** A value of a field, which may be NaN or infinite as C and Fortran spell them. */
    public double anyReal(String what) {
        more();
        int from = tokenStart();
        if (Double.isNaN(decimals.parse(buffer, from))) {
            String word = word().toLowerCase(Locale.ROOT);
            if (word.matches("[-+]?(nan.*|inf|infinity)")) {
                return word.contains("nan") ? Double.NaN : (word.startsWith("-") ? -1 : 1) * Double.POSITIVE_INFINITY;
            }
            position = from;
        }
        return real(what);
    }

    /** A count in a header. */
    public int count(String what) {
        return checkCount(integer(what), what);
    }

    public int checkCount(long count, String what) {
        if (count < 0 || count > Limits.MOST_ITEMS) {
            throw error(what + " is " + count + ", outside the limits of 0 and " + Limits.MOST_ITEMS
                    + ". Is the file damaged?");
        }
        return (int) count;
    }

    /** A binary integer of 4 or 8 bytes. */
    public long binaryInteger(int bytes, String what) {
        int at = take(bytes, what);
        return bytes == Integer.BYTES ? binary.getInt(at) : binary.getLong(at);
    }

    /** A binary number of 4 or 8 bytes, which may be NaN. */
    public double binaryReal(int bytes, String what) {
        int at = take(bytes, what);
        return bytes == Float.BYTES ? binary.getFloat(at) : binary.getDouble(at);
    }

    /** Adds so many binary counts or indices to a list, none of them below {@code least}. */
    public void binaryCounts(int bytes, int count, int least, String what, IntList into) {
        into.reserve(plausible(count, bytes));
        for (int left = count; left > 0; ) {
            int run = bytes == Integer.BYTES && available(bytes) ? Math.min(left, (limit - position) / bytes) : 0;
            int first = into.size();
            into.addAll(
                    binary.slice(position, run * bytes).order(binary.order()).asIntBuffer());
            into.truncate(endOfSound(into, first, least));
            position += (into.size() - first) * bytes;
            left -= into.size() - first;
            if (left > 0) {
                // One that is wide, lies across the end of the buffer, or is at fault.
                long next = binaryInteger(bytes, what);
                into.add(next == least ? least : checkCount(next, what));
                left--;
            }
        }
    }

    private static int endOfSound(IntList counts, int first, int least) {
        for (int at = first, size = counts.size(); at < size; at++) {
            int count = counts.get(at);
            if (count < least || count > Limits.MOST_ITEMS) {
                return at;
            }
        }
        return counts.size();
    }

    /** Fills the start of an array, of at most 8192 values, with binary numbers. They may be NaN. */
    public void binaryReals(int bytes, double[] into, int count, String what) {
        if (bytes == Double.BYTES && available(count * bytes)) {
            binary.slice(take(count * bytes, what), count * bytes)
                    .order(binary.order())
                    .asDoubleBuffer()
                    .get(into, 0, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            into[i] = binaryReal(bytes, what);
        }
    }

    /** For how many of the items that a header promises to make room at once: no more than the file has bytes for. */
    public int plausible(int count, int bytesEach) {
        return count * (long) bytesEach <= BLOCK
                ? 0
                : (int) Math.min(count, file.toFile().length() / bytesEach);
    }

    /** The next bytes as they are: so many, or fewer if the file ends before. */
    public byte[] bytes(long most) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        while (bytes.size() < most && available(1)) {
            int count = (int) Math.min(most - bytes.size(), limit - position);
            bytes.write(buffer, position, count);
            position += count;
        }
        return bytes.toByteArray();
    }

    /** The text before a character, or before the end of the file. */
    public byte[] textBefore(char stop) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        while (available(1) && buffer[position] != stop) {
            int from = position;
            for (; position < limit && buffer[position] != stop; position++) {
                line += buffer[position] == '\n' ? 1 : 0;
            }
            text.write(buffer, from, position - from);
        }
        return text.toByteArray();
    }

    private int take(int bytes, String what) {
        if (!available(bytes)) {
            throw cutShort(what);
        }
        position += bytes;
        return position - bytes;
    }

    private boolean endsToken(int index) {
        return isBlank(buffer[index] & 0xFF) || punctuation.indexOf(buffer[index]) >= 0;
    }

    /** 0x1A is the mark that DOS puts at the end of a file. */
    private static boolean isBlank(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r') || c == 0x1A;
    }

    private static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r' || c < 0;
    }

    /** The error for finding the next token in the place of what should be there. */
    public InputException unexpected(String what) {
        if (!more()) {
            return cutShort(what);
        }
        int from = tokenStart();
        int length = Math.max(1, Math.min(tokenEnd() - from, LONGEST_QUOTED));
        String found = TextFiles.decode(Arrays.copyOfRange(buffer, from, from + length))
                .replaceAll("\\p{Cc}", "?");
        String advice = "Correct it, or export the mesh again.";
        if (found.matches("[-+]?\\d*,\\d+([eEdD][-+]?\\d+)?")) {
            advice = "Write numbers with a decimal point, and blanks between them.";
        } else if (found.chars().anyMatch(c -> c > '~')) {
            advice = "It has a character outside ASCII, such as a no-break space or a typographic minus: replace that.";
        }
        return error("expected " + what + " but found '" + found + "'. " + advice);
    }

    public InputException cutShort(String what) {
        return error("the file is cut short: it ends where " + what + " should be. Copy or export it again.");
    }

    public InputException error(String message) {
        return new InputException(
                file + (linesCount ? ", line " + line : ", byte " + (passed + position)) + ": " + message);
    }

    /** Passes the rest of the file, which makes gzip check its sum. */
    public void finish() {
        while (available(1)) {
            position = limit;
        }
    }

    @Override
    public void close() {
        source.close();
    }
}
