package org.fvgrad.validation.internal.store;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fvgrad.grids.InputException;
import org.fvgrad.validation.internal.rows.TaskOutcome;

/**
 * What a journal holds: a line for its header, then one for each finished task.
 *
 * @param length its bytes up to the end of the last whole line. A kill can leave part of a line after that.
 */
record Saved(Header header, SortedMap<Integer, TaskOutcome> outcomes, long length) {
    /** Empty if not even the header is whole. The stream stays open. */
    static Optional<Saved> read(InputStream stream, Path file) throws IOException {
        InputStream in = new BufferedInputStream(stream);
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        SortedMap<Integer, TaskOutcome> outcomes = new TreeMap<>();
        Header header = null;
        long length = 0;
        for (int number = 1; readLine(in, line); number++) {
            try {
                Json json = Json.parse(line.toString(StandardCharsets.UTF_8));
                if (header == null) {
                    requireKnownFormat(json, file);
                    header = Header.of(json);
                } else {
                    outcomes.put(Objects.checkIndex(json.integer("task"), header.tasks()), Records.read(json));
                }
            } catch (InputException e) {
                throw e;
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                String remedy = header == null ? "Use another folder." : "Delete that line, and run the command again.";
                throw new InputException(file + ", line " + number + ": this is not a saved result. " + remedy, e);
            }
            length += line.size() + 1;
        }
        return header == null ? Optional.empty() : Optional.of(new Saved(header, outcomes, length));
    }

    private static void requireKnownFormat(Json json, Path file) {
        if (json.integer("format") > Header.FORMAT) {
            throw new InputException(file + " has format " + json.integer("format") + ", and this fvgrad reads up to "
                    + Header.FORMAT + ". Use the newer fvgrad that wrote it.");
        }
    }

    private static boolean readLine(InputStream in, ByteArrayOutputStream line) throws IOException {
        line.reset();
        int next = in.read();
        for (; next >= 0 && next != '\n'; next = in.read()) {
            line.write(next);
        }
        return next >= 0;
    }
}
