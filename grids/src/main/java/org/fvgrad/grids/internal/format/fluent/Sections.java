package org.fvgrad.grids.internal.format.fluent;

import java.nio.ByteOrder;
import org.fvgrad.grids.internal.format.text.Limits;
import org.fvgrad.grids.internal.format.text.TokenStream;
import org.fvgrad.grids.internal.support.IntList;

/**
 * The syntax of Fluent's files: sections in brackets, each with an index, most with a header and a body. Integers are
 * hexadecimal. An index of 20xx or 30xx means a binary body, in single or double precision.
 */
final class Sections {
    private static final String END_OF_BINARY = "End of Binary Section";

    private final TokenStream in;
    private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    private int index;
    private int depth;

    Sections(TokenStream in) {
        this.in = in;
        in.punctuation("()\"");
    }

    /** Enters the next section, if there is one. */
    boolean next() {
        in.textBefore('(');
        if (!in.accept('(')) {
            return false;
        }
        depth = 1;
        index = in.more() && Character.isDigit(in.peek()) ? in.count("the index of a section") : 0;
        return true;
    }

    /** The index that the section has as text. */
    int kind() {
        return isBinary() ? index % 1000 : index;
    }

    boolean isBinary() {
        return index >= 2000;
    }

    void order(ByteOrder given) {
        order = given;
    }

    /** Enters a list, if one follows. */
    boolean open() {
        boolean found = in.more() && in.accept('(');
        depth += found ? 1 : 0;
        return found;
    }

    /** A header of at least so many numbers. */
    int[] header(int least) {
        if (!open()) {
            throw in.unexpected("the header of section " + index);
        }
        IntList numbers = new IntList();
        while (numbers.size() < least || !(in.more() && in.accept(')'))) {
            numbers.add(hexadecimal("a number of the header of section " + index));
        }
        depth--;
        return numbers.toArray();
    }

    /** Enters the body, which must be there. */
    void openBody() {
        if (index >= 4000) {
            throw in.error("the binary section " + index + " is not read. Write the file as text.");
        }
        if (!open()) {
            throw in.unexpected("the body of section " + index);
        }
        if (isBinary()) {
            in.binary(order);
        }
    }

    /** Leaves a body that has been read whole. */
    void closeBody() {
        if (!isBinary() && !(in.more() && in.peek() == ')')) {
            throw in.unexpected("the end of section " + index + ", by the counts in its header,");
        }
    }

    int integer(String what) {
        return isBinary() ? in.checkCount(in.binaryInteger(Integer.BYTES, what), what) : hexadecimal(what);
    }

    double real(String what) {
        double value = isBinary() ? in.binaryReal(index < 3000 ? Float.BYTES : Double.BYTES, what) : in.real(what);
        if (!Double.isFinite(value)) {
            throw in.error(what + " is not finite. Export the mesh again.");
        }
        return value;
    }

    private int hexadecimal(String what) {
        if (!in.more() || Character.digit(in.peek(), 16) < 0) {
            throw in.unexpected(what);
        }
        long value = 0;
        for (int digit; (digit = Character.digit(in.peek(), 16)) >= 0 && value <= Limits.MOST_ITEMS; in.advance()) {
            value = 16 * value + digit;
        }
        return in.checkCount(value, what);
    }

    /** Passes the rest of the section. */
    void leave() {
        // A declaration may have a binary index and no body.
        if (isBinary() && (depth > 1 || (in.more() && in.peek() != ')'))) {
            skipBinary();
        }
        // A comment need not be in quotes, and may then hold a lone one.
        boolean comment = index <= 1;
        boolean hasStrings = !comment || (in.more() && in.peek() == '"');
        boolean quoted = false;
        while (depth > 0) {
            int c = pass();
            if (c == '\\' && !comment) {
                pass();
            } else if (c == '"') {
                quoted = hasStrings && !quoted;
            } else if (!quoted) {
                depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            }
        }
    }

    private void skipBinary() {
        in.binary(order);
        for (int matched = 0; matched < END_OF_BINARY.length(); ) {
            int c = pass();
            matched = c == END_OF_BINARY.charAt(matched) ? matched + 1 : c == END_OF_BINARY.charAt(0) ? 1 : 0;
        }
        depth = 1;
    }

    private int pass() {
        int c = in.peek();
        if (c < 0) {
            throw in.cutShort("the end of section " + index);
        }
        in.advance();
        return c;
    }
}
