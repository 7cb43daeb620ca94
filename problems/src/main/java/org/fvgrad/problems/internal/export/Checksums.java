package org.fvgrad.problems.internal.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.fvgrad.grids.internal.support.OutputFolders;

/** Tells what an export wrote, and may replace, from what someone has changed or added since. */
public final class Checksums {
    /** In the folder of a case: the checksum and name of each of its files. */
    private static final String LIST = ".fvgrad-export";

    private Checksums() {}

    /** Writes a folder whole, with its list. */
    public static void write(Path folder, OutputFolders.Filling filling) {
        OutputFolders.write(folder, Checksums::isListed, draft -> {
            filling.writeInto(draft);
            List<String> lines = new ArrayList<>();
            try (Stream<Path> all = Files.walk(draft)) {
                for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
                    lines.add(entry(draft, draft.relativize(file)));
                }
            }
            Files.write(draft.resolve(LIST), lines);
        });
    }

    /** Whether a file is as an export left it, in a case just below this folder. */
    public static boolean isInSeries(Path folder, Path name) throws IOException {
        return name.getNameCount() > 1
                && isListed(folder.resolve(name.getName(0)), name.subpath(1, name.getNameCount()));
    }

    private static boolean isListed(Path folder, Path name) throws IOException {
        Path list = folder.resolve(LIST);
        return name.toString().equals(LIST)
                || (Files.isRegularFile(list)
                        && Files.readAllLines(list, StandardCharsets.ISO_8859_1).contains(entry(folder, name)));
    }

    private static String entry(Path folder, Path name) throws IOException {
        try (InputStream file = Files.newInputStream(folder.resolve(name));
                CheckedInputStream in = new CheckedInputStream(file, new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return Long.toHexString(in.getChecksum().getValue()) + " "
                    + name.toString().replace('\\', '/');
        }
    }

    /** Source code, under a comment that holds its checksum. */
    static String signed(String comment, String code) {
        CRC32 sum = new CRC32();
        sum.update(code.getBytes(StandardCharsets.UTF_8));
        return comment + "Written by fvgrad export; checksum " + Long.toHexString(sum.getValue()) + "\n" + code;
    }

    /** Whether a file is source code as an export left it. */
    public static boolean isSigned(Path folder, Path name) throws IOException {
        for (Dialect dialect : Dialect.values()) {
            if (name.toString().equals(CodeForm.fileName(dialect))) {
                String text = Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1);
                return text.equals(signed(dialect.comment, text.substring(text.indexOf('\n') + 1)));
            }
        }
        return false;
    }
}
