package org.fvgrad.problems.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.InputPlace;
import org.fvgrad.problems.internal.formula.Tape;
import org.fvgrad.problems.internal.posing.Statement.ProbePoint;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A value of a case file, or a table of them, that knows its line. Keys ignore case, and - and _ are alike. */
final class Entry {
    final String key;

    private final String file;
    private final String path;
    private final int line;
    private final Object value;
    private final Map<String, Tape> definitions;

    private Entry(String file, String path, String key, int line, Object value, Map<String, Tape> definitions) {
        this.file = file;
        this.path = path;
        this.key = key;
        this.line = line;
        this.value = value;
        this.definitions = definitions;
    }

    /** The whole file. Its formulas may use what {@code definitions} holds when they are read. */
    static Entry root(String file, TomlTable table, Map<String, Tape> definitions) {
        return new Entry(file, "", "", 0, table, definitions);
    }

    InputPlace origin() {
        return new InputPlace(path.isEmpty() ? file : file + ", line " + line + " (" + path + ")");
    }

    InputException error(String message) {
        return origin().error(message);
    }

    /** The entries of this table, in the order of the file. */
    List<Entry> entries() {
        if (!(value instanceof TomlTable table)) {
            throw error("Expected a heading, [" + path + "], with its keys on the lines below.");
        }
        List<Entry> entries = new ArrayList<>();
        table.entrySet().forEach(entry -> {
            String name = entry.getKey();
            int at = lineOf(table.inputPositionOf(List.of(name)));
            entries.add(new Entry(
                    file, path.isEmpty() ? name : path + "." + name, name, at, entry.getValue(), definitions));
        });
        return entries;
    }

    private int lineOf(@Nullable TomlPosition position) {
        return position == null ? line : position.line();
    }

    /** Refuses any other key in this table. */
    Entry allow(List<String> keys) {
        for (Entry entry : entries()) {
            entry.origin().blame(() -> Names.find("key", entry.key, keys, Function.identity()));
        }
        return this;
    }

    @Nullable
    Entry find(String name) {
        Entry found = null;
        for (Entry entry : entries()) {
            if (Names.normalise(entry.key).equals(name)) {
                if (found != null) {
                    throw entry.error("'" + name + "' is already given on line " + found.line + ".");
                }
                found = entry;
            }
        }
        return found;
    }

    /** What {@code reader} makes of the entry under this key, if there is one. */
    <T> @Nullable T read(String name, Function<Entry, T> reader) {
        Entry entry = find(name);
        return entry == null ? null : entry.origin().blame(() -> reader.apply(entry));
    }

    /** The entry under the one of these keys that the table has, if any. */
    @Nullable
    Entry oneOf(List<String> names) {
        Entry found = null;
        for (String name : names) {
            Entry entry = find(name);
            if (entry != null && found != null) {
                throw (entry.line < found.line ? found : entry)
                        .error("'" + found.key + "' and '" + entry.key + "' exclude each other. Give one of: "
                                + String.join(", ", names) + ".");
            }
            found = entry == null ? found : entry;
        }
        return found;
    }

    boolean isTable() {
        return value instanceof TomlTable;
    }

    boolean isList() {
        return value instanceof TomlArray;
    }

    boolean is(String word) {
        return value instanceof String text && text.strip().equalsIgnoreCase(word);
    }

    /** The elements of this list; {@code form} shows what it should look like. */
    List<Entry> list(String form) {
        if (!(value instanceof TomlArray array)) {
            throw error("Expected " + form + ".");
        }
        List<Entry> elements = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            elements.add(new Entry(file, path, key, lineOf(array.inputPositionOf(i)), array.get(i), definitions));
        }
        return elements;
    }

    List<Entry> list(String form, int size) {
        List<Entry> elements = list(form);
        if (elements.size() != size) {
            throw error("Expected " + form + ", but the list has " + elements.size() + " entries, not " + size + ".");
        }
        return elements;
    }

    /** The elements of a list that has one for each axis. */
    List<Entry> components(String form) {
        List<Entry> elements = list(form);
        if (elements.size() != 2 && elements.size() != 3) {
            throw error("Expected " + form + ", but the list has " + elements.size() + " entries, not 2 or 3.");
        }
        return elements;
    }

    String text() {
        if (value instanceof String || value instanceof Number) {
            return value.toString();
        }
        throw error("Expected a number, or text in quotes.");
    }

    Formula formula() {
        boolean number = value instanceof Number given && Double.isFinite(given.doubleValue());
        if (!number && !(value instanceof String)) {
            throw error("Expected a finite number, or a formula in quotes.");
        }
        return new Formula(value.toString(), origin(), definitions);
    }

    /** A formula that picks cells or faces once and for all. */
    Formula selection() {
        return formula().inSpace("What it picks cannot move: put the time into the coefficient, with if(...).");
    }

    /** A point, with two or three coordinates. */
    ProbePoint point(String form) {
        double[] position = components(form).stream().mapToDouble(Entry::number).toArray();
        return new ProbePoint(
                position.length, position[0], position[1], position.length == 3 ? position[2] : 0, origin());
    }

    double number() {
        Formula formula = formula();
        if (!formula.isConstant()) {
            throw error("This has to be a constant, but '" + formula
                    + "' depends on the position, the time or the solution.");
        }
        return formula.at(0, 0);
    }

    int wholeNumber(int least) {
        double number = number();
        if (number < least || number != (int) number) {
            throw error("Expected a whole number from " + least + " to " + Integer.MAX_VALUE + ", not " + value + ".");
        }
        return (int) number;
    }
}
