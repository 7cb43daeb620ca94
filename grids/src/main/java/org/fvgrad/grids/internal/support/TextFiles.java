package org.fvgrad.grids.internal.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.fvgrad.grids.InputException;

/** Reads text as people save it: UTF-8, UTF-16, UTF-32 or Windows-1252, with any line ends. */
public final class TextFiles {
    private static final int MIB = 1 << 20;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char DOS_END_OF_FILE = 0x1A;

    private TextFiles() {}

    /** The text of a file, without a byte-order mark, its lines ended by {@code \n}. It may fill an eighth of the heap. */
    public static String read(Path file) {
        return read(file, (int) Math.min(1024, Runtime.getRuntime().maxMemory() / 8 / MIB));
    }

    /** As {@link #read(Path)}, with a limit of the caller's on the size. */
    public static String read(Path file, int mostMebibytes) {
        if (Files.isDirectory(file)) {
            throw new InputException("Cannot read " + file + ": it is a folder. Name a file.");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(mostMebibytes * MIB + 1);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
        if (bytes.length > mostMebibytes * MIB) {
            throw new InputException(
                    file + " is larger than the limit of " + mostMebibytes + " MiB. Is it the right file?");
        }
        String text = wideCharset(bytes).map(wide -> new String(bytes, wide)).orElseGet(() -> decode(bytes));
        if (text.indexOf(0) >= 0) {
            throw new InputException(file + " is not a text file. Save it as plain text, in UTF-8.");
        }
        int from = 0;
        while (from < text.length() && text.charAt(from) == BYTE_ORDER_MARK) {
            from++;
        }
        int to = text.length() > from && text.charAt(text.length() - 1) == DOS_END_OF_FILE
                ? text.length() - 1
                : text.length();
        return text.substring(from, to)
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** UTF-8 where the bytes are valid as such, and otherwise Windows-1252. */
    public static String decode(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    /** UTF-16 or UTF-32, if a byte-order mark or the zeros among the first bytes show it. */
    public static Optional<Charset> wideCharset(byte[] head) {
        if (head.length < 4) {
            return Optional.empty();
        }
        int first = ByteBuffer.wrap(head).getInt();
        if (first == 0xFFFE0000 || first == 0xFEFF) {
            return Optional.of(Charset.forName(first == 0xFEFF ? "UTF-32BE" : "UTF-32LE"));
        }
        if (first >>> 16 == 0xFFFE || (head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (first >>> 16 == 0xFEFF || (head[0] == 0 && head[1] != 0 && head[2] == 0 && head[3] != 0)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    /** The error for a file that could not be opened or read. */
    public static InputException unreadable(Path file, IOException e) {
        return new InputException("Cannot read " + file + ": " + reason(e) + ". Check the path.", e);
    }

    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return reason == null ? "input or output failed" : reason;
    }
}
