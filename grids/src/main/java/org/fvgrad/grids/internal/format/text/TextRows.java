package org.fvgrad.grids.internal.format.text;

import java.io.IOException;
import java.io.Writer;
import java.util.function.ObjIntConsumer;
import org.fvgrad.grids.internal.support.Parallel;

/** Formats many rows in parallel, since turning numbers into text is most of the work of writing them. */
public final class TextRows {
    private static final int ROWS_OF_BLOCK = 2048;
    private static final int BLOCKS_AT_ONCE = 16;

    private TextRows() {}

    /** Writes rows 0 to count - 1 in order. A row appends its own line end. */
    public static void write(Writer out, int count, ObjIntConsumer<StringBuilder> row) throws IOException {
        for (int first = 0; first < count; first += ROWS_OF_BLOCK * BLOCKS_AT_ONCE) {
            int from = first;
            String[] blocks = new String[Math.min(BLOCKS_AT_ONCE, (count - first - 1) / ROWS_OF_BLOCK + 1)];
            Parallel.forEach(blocks.length, block -> {
                StringBuilder text = new StringBuilder();
                int start = from + block * ROWS_OF_BLOCK;
                for (int i = start; i < Math.min(count, start + ROWS_OF_BLOCK); i++) {
                    row.accept(text, i);
                }
                blocks[block] = text.toString();
            });
            for (String block : blocks) {
                out.write(block);
            }
        }
    }
}
