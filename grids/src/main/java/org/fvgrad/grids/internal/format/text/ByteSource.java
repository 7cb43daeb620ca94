package org.fvgrad.grids.internal.format.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.TextFiles;
import org.jspecify.annotations.Nullable;

/** The bytes of a file: unpacked if it is gzipped, and in UTF-8 if it is in UTF-16. */
final class ByteSource implements AutoCloseable {
    private static final int BLOCK = 1 << 16;
    private static final int HEAD = 4;

    private final Path file;
    private final PushbackInputStream bytes;
    private final @Nullable Gzip gzip;
    private final @Nullable Reader wideText;
    private ByteBuffer recoded = ByteBuffer.allocate(0);

    private ByteSource(Path file, InputStream raw) throws IOException {
        this.file = file;
        PushbackInputStream packed = new PushbackInputStream(raw, HEAD);
        byte[] magic = peek(packed);
        gzip = magic.length > 1 && magic[0] == 0x1f && magic[1] == (byte) 0x8b ? new Gzip(packed) : null;
        bytes = gzip == null ? packed : new PushbackInputStream(gzip, HEAD);
        wideText = TextFiles.wideCharset(peek(bytes))
                .map(wide -> new InputStreamReader(bytes, wide))
                .orElse(null);
    }

    static ByteSource open(Path file) {
        try {
            InputStream raw = Files.newInputStream(file);
            try {
                return new ByteSource(file, raw);
            } catch (IOException e) {
                raw.close();
                throw e;
            }
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    private static byte[] peek(PushbackInputStream in) throws IOException {
        byte[] head = in.readNBytes(HEAD);
        in.unread(head);
        return head;
    }

    /** Reads at least one byte, and returns how many; at the end, returns -1. */
    int read(byte[] into, int from, int most) {
        try {
            int count = wideText == null ? bytes.read(into, from, most) : recode(wideText, into, from, most);
            if (gzip != null && gzip.expandsTooFar()) {
                throw new InputException(file + ": it unpacks to over " + (Limits.FREE_EXPANSION >> 20)
                        + " MiB and over " + Limits.MOST_EXPANSION
                        + " times its size, which is the limit. If it is a mesh, unpack it first.");
            }
            return count;
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    private int recode(Reader text, byte[] into, int from, int most) throws IOException {
        if (!recoded.hasRemaining()) {
            CharBuffer characters = CharBuffer.allocate(BLOCK);
            if (text.read(characters) < 0) {
                return -1;
            }
            recoded = StandardCharsets.UTF_8.encode(characters.flip());
        }
        int count = Math.min(most, recoded.remaining());
        recoded.get(into, from, count);
        return count;
    }

    private static InputException failure(Path file, IOException e) {
        return e instanceof ZipException || e instanceof EOFException
                ? new InputException(file + ": the gzip data are damaged or cut short. Copy or pack the file again.", e)
                : TextFiles.unreadable(file, e);
    }

    @Override
    public void close() {
        try {
            bytes.close();
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    private static final class Gzip extends GZIPInputStream {
        private long packed;
        private long unpacked;

        Gzip(InputStream in) throws IOException {
            super(in, BLOCK);
        }

        @Override
        protected void fill() throws IOException {
            super.fill();
            packed += len;
        }

        @Override
        public int read(byte[] into, int from, int most) throws IOException {
            int count = super.read(into, from, most);
            unpacked += Math.max(count, 0);
            return count;
        }

        boolean expandsTooFar() {
            return unpacked > Limits.FREE_EXPANSION && unpacked > Limits.MOST_EXPANSION * packed;
        }
    }
}
