package org.fvgrad.validation.internal.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.OutputFiles;
import org.fvgrad.grids.internal.support.TextFiles;
import org.fvgrad.validation.internal.rows.TaskOutcome;
import org.slf4j.LoggerFactory;

/** The file in an output folder to which each finished task is added at once. Only one run has it open at a time. */
public final class Journal implements AutoCloseable {
    public static final String NAME = "cases.jsonl";
    public static final String RESULTS = "results.csv";

    private static final String REPORT = "report.html";
    private static final String FIGURES = "figures";
    private static final String REMEDY = "\nChoose another --out, or delete that folder.";

    private final Path folder;
    private final FileChannel channel;
    private final SortedMap<Integer, TaskOutcome> outcomes = new TreeMap<>();

    private Journal(Path folder, FileChannel channel) {
        this.folder = folder;
        this.channel = channel;
    }

    /** Starts this run's journal, or goes on with it. A folder that holds anything of another run is refused. */
    static Journal open(Path folder, Header header, List<Path> inputs) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException("Cannot write to " + folder + ": it is a file. Give --out a folder.");
        }
        for (String name : List.of(RESULTS, REPORT, FIGURES)) {
            if (!Files.exists(folder.resolve(NAME)) && Files.exists(folder.resolve(name))) {
                throw new InputException(folder + " already holds '" + name + "', which is not of this run."
                        + "\nChoose another --out, or move that away.");
            }
        }
        try {
            Files.createDirectories(folder);
            OutputFiles.check(folder.resolve(RESULTS), inputs);
            OutputFiles.check(folder.resolve(REPORT), inputs);
            FileChannel channel = FileChannel.open(
                    folder.resolve(NAME), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
            try {
                Journal journal = new Journal(folder, channel);
                journal.start(header);
                return journal;
            } catch (IOException | RuntimeException e) {
                channel.close();
                throw e;
            }
        } catch (IOException e) {
            throw unwritable(folder, e);
        }
    }

    private void start(Header header) throws IOException {
        if (!lock()) {
            throw new InputException("Another run is writing to " + folder + ". Give each run its own --out.");
        }
        // A run that was refused before its first result leaves nothing worth keeping.
        Optional<Saved> saved = Saved.read(Channels.newInputStream(channel), folder.resolve(NAME))
                .filter(found -> !found.outcomes().isEmpty() || Files.exists(folder.resolve(RESULTS)));
        if (saved.isPresent()) {
            requireSameRun(saved.get().header(), header);
            outcomes.putAll(saved.get().outcomes());
        }
        channel.truncate(saved.map(Saved::length).orElse(0L));
        channel.position(channel.size());
        if (saved.isEmpty()) {
            append(header.toJson());
        }
    }

    private boolean lock() {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            LoggerFactory.getLogger(Journal.class).debug("The file system of {} has no locks", folder, e);
            return true;
        }
    }

    private void requireSameRun(Header found, Header wanted) {
        Optional<String> foreign = found.foreignTo(wanted);
        if (foreign.isPresent()) {
            // Results of two builds are never mixed: one may have corrected the other.
            String remedy = found.isOfThisBuild()
                    ? REMEDY
                    : "\nChoose another --out. Only that build can resume them; 'fvgrad merge' opens them once they are finished.";
            throw new InputException(folder + " holds " + foreign.get() + remedy);
        }
        if (!found.shard().equals(wanted.shard())) {
            String part = found.shard().equals(Shard.WHOLE) ? "the whole" : "shard " + found.shard();
            throw new InputException(folder + " holds " + part + " of this run." + REMEDY);
        }
    }

    /** The outcomes so far, by task. */
    synchronized SortedMap<Integer, TaskOutcome> outcomes() {
        return new TreeMap<>(outcomes);
    }

    synchronized void add(int task, TaskOutcome outcome) {
        if (!outcome.equals(outcomes.put(task, outcome))) {
            try {
                append(Records.write(task, outcome));
            } catch (IOException e) {
                throw unwritable(folder, e);
            }
        }
    }

    private void append(Json record) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(record.toLine().getBytes(StandardCharsets.UTF_8));
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw unwritable(folder, e);
        }
    }

    private static InputException unwritable(Path folder, IOException e) {
        return new InputException(
                "Cannot write to " + folder + ": " + TextFiles.reason(e) + ". Choose another --out.", e);
    }
}
