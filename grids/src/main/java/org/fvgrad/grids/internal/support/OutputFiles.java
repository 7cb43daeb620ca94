package org.fvgrad.grids.internal.support;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import org.fvgrad.grids.InputException;

/** Writes files whole or not at all, and never over an input. */
public final class OutputFiles {
    private OutputFiles() {}

    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer writer) throws IOException;
    }

    /** Refuses an output that cannot be written or is one of the inputs. Call it before the work starts. */
    public static void check(Path out, Collection<Path> inputs) {
        try {
            for (Path input : inputs) {
                if (Files.exists(out) && Files.exists(input) && Files.isSameFile(out, input)) {
                    throw refusal(out, "it is an input of this run. Choose another name");
                }
            }
            // Permissions do not tell the whole story (read-only mounts, quotas), so try it.
            Files.delete(Files.createFile(draftOf(target(out))));
        } catch (IOException e) {
            throw failure(out, e);
        }
    }

    /** What goes into a file whose parts are written at their places, perhaps by several threads. */
    @FunctionalInterface
    public interface Parts {
        void writeTo(FileChannel channel) throws IOException;
    }

    /** Writes UTF-8 text, as {@link #writeParts} writes bytes. */
    public static void write(Path out, Content content) {
        writeParts(out, channel -> {
            try (Writer writer = new BufferedWriter(
                    new OutputStreamWriter(Channels.newOutputStream(channel), StandardCharsets.UTF_8), 1 << 16)) {
                content.writeTo(writer);
            }
        });
    }

    /** Writes to a draft beside the file, which takes the file's place once it is complete. */
    public static void writeParts(Path out, Parts content) {
        try {
            Path target = target(out);
            Path draft = draftOf(target);
            try {
                try (FileChannel channel =
                        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    content.writeTo(channel);
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw failure(out, e);
        }
    }

    /** The end of the file's name from its last dot, in lower case, such as {@code .csv}; empty if there is no dot. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot).toLowerCase(Locale.ROOT);
    }

    /** The file to replace: a symbolic link is followed, and stays a link. */
    private static Path target(Path out) throws IOException {
        if (Files.exists(out)) {
            if (!Files.isRegularFile(out)) {
                throw refusal(
                        out, "it is " + (Files.isDirectory(out) ? "a folder" : "not a plain file") + ". Name a file");
            }
            if (!Files.isWritable(out)) {
                throw refusal(out, "it is read-only. Choose another name");
            }
            return out.toRealPath();
        }
        Path folder = out.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw refusal(out, "there is no folder " + out.getParent() + ". Create it first");
        }
        return out;
    }

    static Path draftOf(Path target) {
        return target.resolveSibling(
                ".fvgrad-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
    }

    static InputException refusal(Path out, String reason) {
        return new InputException("Cannot write " + out + ": " + reason + ".");
    }

    static InputException failure(Path out, IOException e) {
        return new InputException("Cannot write " + out + ": " + TextFiles.reason(e) + ". Choose another place.", e);
    }
}
