package org.fvgrad.grids.internal.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Writes folders whole or not at all, and never over one that holds something else. */
public final class OutputFolders {
    private OutputFolders() {}

    /** What goes into a folder. */
    @FunctionalInterface
    public interface Filling {
        void writeInto(Path folder) throws IOException;
    }

    /** Knows the files that an earlier run wrote, which may be replaced. */
    @FunctionalInterface
    public interface Authorship {
        boolean isOwn(Path folder, Path relativeName) throws IOException;
    }

    /** Refuses a folder that cannot be written, or holds an input or a foreign file. Call it before the work starts. */
    public static void check(Path out, Collection<Path> inputs, Authorship author) {
        try {
            if (Files.exists(out, LinkOption.NOFOLLOW_LINKS)) {
                checkContents(out, inputs, author);
            } else if (!Files.isDirectory(out.toAbsolutePath().resolveSibling(""))) {
                throw OutputFiles.refusal(out, "there is no folder " + out.getParent() + ". Create it first");
            }
            Files.delete(newDraft(out));
        } catch (IOException e) {
            throw OutputFiles.failure(out, e);
        }
    }

    private static void checkContents(Path out, Collection<Path> inputs, Authorship author) throws IOException {
        if (!Files.isDirectory(out)) {
            throw OutputFiles.refusal(out, "it is not a folder. Choose another name");
        }
        Path folder = out.toRealPath();
        for (Path input : inputs) {
            if (Files.exists(input) && input.toRealPath().startsWith(folder)) {
                throw OutputFiles.refusal(out, "it holds an input of this run. Choose another name");
            }
        }
        Deque<Path> left = new ArrayDeque<>(entries(folder));
        while (!left.isEmpty()) {
            Path entry = left.remove();
            List<Path> within = Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) ? entries(entry) : List.of();
            Path name = folder.relativize(entry);
            if (within.isEmpty()
                    && !(Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS) && author.isOwn(folder, name))) {
                throw OutputFiles.refusal(
                        out, "it holds something else, such as " + name + ". Name a new or an empty folder");
            }
            left.addAll(within);
        }
    }

    /** Fills a draft, which takes the folder's place once it is complete. */
    public static void write(Path out, Authorship author, Filling filling) {
        check(out, List.of(), author);
        try {
            boolean exists = Files.exists(out);
            List<Path> old = exists ? entries(out) : List.of();
            Path draft = newDraft(out);
            try {
                filling.writeInto(draft);
                if (exists) {
                    exchange(old, draft, out);
                } else {
                    Files.move(draft, out);
                }
            } finally {
                delete(draft);
            }
        } catch (IOException e) {
            throw OutputFiles.failure(out, e);
        }
    }

    /** The folder itself stays, since it may be a link, a mount or where the user's shell is. A failure is undone. */
    private static void exchange(List<Path> old, Path draft, Path out) throws IOException {
        List<Path> fresh = entries(draft);
        Path aside = newDraft(draft);
        Deque<Path> undo = new ArrayDeque<>();
        try {
            for (Path from : Stream.concat(old.stream(), fresh.stream()).toList()) {
                Path to = Files.move(
                        from, (from.startsWith(draft) ? out : aside).resolve(String.valueOf(from.getFileName())));
                undo.push(from);
                undo.push(to);
            }
        } catch (IOException e) {
            while (!undo.isEmpty()) {
                Files.move(undo.pop(), undo.pop());
            }
            throw e;
        }
    }

    /** A draft lies within a folder that exists, and otherwise beside it. */
    private static Path newDraft(Path out) throws IOException {
        return Files.createDirectory(OutputFiles.draftOf(Files.exists(out) ? out.resolve("draft") : out));
    }

    private static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e);
        }
    }

    private static void delete(Path draft) throws IOException {
        if (Files.exists(draft)) {
            try (Stream<Path> all = Files.walk(draft)) {
                for (Path entry : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(entry);
                }
            }
        }
    }
}
