package org.fvgrad.grids.internal.format.plot3d;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.format.plot3d.Plot3dLayout.Block;
import org.fvgrad.grids.internal.format.text.Limits;
import org.fvgrad.grids.internal.support.TextFiles;

/**
 * A neutral map file of NASA Langley's GEOLAB, which says what lies on the sides of the blocks of a Plot3D grid: a
 * boundary of some type, or another side. Blocks, indices and nodes count from 0 here, and from 1 in the file.
 */
public record NeutralMap(Path file, List<Block> blocks, List<Entry> entries) {
    private static final int MOST_MEBIBYTES = 64;
    private static final String BLANKS = "[\\h,;\\\\]";

    /** A type, in quotes or not, and then numbers. Whether the two ranges are swapped follows from the geometry. */
    private static final Pattern ENTRY = Pattern.compile("(?:['‘’](.*)['‘’]|[\"“”](.*)[\"“”]|(\\D\\S*(?: \\D\\S*)*+))"
            + "((?: ?\\d{1,9}+)++)(?: \\.?(?i:true|false|t|f)\\.?)?");

    /** One line of the map. The sides of a join are two, and those of a boundary one. */
    record Entry(int line, String type, List<Window> sides) {}

    /**
     * A part of the side of a block.
     *
     * @param normal the index that is constant on it
     * @param from for each index, where the window starts; a range may run backwards
     */
    record Window(int block, int normal, List<Integer> from, List<Integer> to) {}

    /** The map with the name of this grid, in its folder. */
    public static Optional<Path> beside(Path grid) {
        String stem = String.valueOf(grid.getFileName())
                .replaceFirst("(?i)\\.gz$", "")
                .replaceFirst("\\.[^.]*$", "");
        return Stream.of(".nmf", ".NMF")
                .map(extension -> grid.resolveSibling(stem + extension))
                .filter(file -> !file.equals(grid) && Files.isRegularFile(file))
                .findFirst();
    }

    static NeutralMap read(Path file) {
        NeutralMap map = new NeutralMap(file, new ArrayList<>(), new ArrayList<>());
        int count = 0;
        int line = 0;
        for (String raw : TextFiles.read(file, MOST_MEBIBYTES).split("\n", -1)) {
            line++;
            String text = raw.replaceAll(BLANKS + "+", " ")
                    .replaceFirst("(^| )[#!].*", "")
                    .strip();
            if (count == 0) {
                // A title may come first.
                count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
            } else if (!text.isEmpty() && map.blocks.size() < count) {
                map.addBlock(text, line);
            } else if (!text.isEmpty()) {
                map.addEntry(text, line);
            }
        }
        if (map.entries.isEmpty()) {
            throw map.error(
                    line,
                    "the file ends before " + (count == 0 ? "a line with the number of blocks" : "its first boundary")
                            + ".");
        }
        return map;
    }

    private void addBlock(String text, int line) {
        if (!text.matches("\\d{1,9}( \\d{1,9}){3}")) {
            throw error(line, "expected the number of block " + (blocks.size() + 1) + " and its three sizes.");
        }
        // Published maps misnumber their blocks, so the order counts.
        int[] numbers = numbers(text);
        blocks.add(new Block(numbers[1], numbers[2], numbers[3]));
    }

    private void addEntry(String text, int line) {
        Matcher entry = ENTRY.matcher(text);
        int[] numbers = text.length() <= Limits.LONGEST_TOKEN && entry.matches() ? numbers(entry.group(4)) : new int[0];
        if (numbers.length != 6 && numbers.length != 12) {
            throw error(line, "expected a type and six numbers, B1 F1 S1 E1 S2 E2, or for a join twelve.");
        }
        String type = entry.group(entry.group(1) != null ? 1 : entry.group(2) != null ? 2 : 3)
                .strip();
        if (type.isEmpty()) {
            throw error(line, "the boundary has no type, which is its name.");
        }
        entries.add(new Entry(
                line,
                type,
                IntStream.range(0, numbers.length / 6)
                        .mapToObj(side -> window(Arrays.copyOfRange(numbers, 6 * side, 6 * side + 6), line))
                        .toList()));
    }

    /** Faces 1 to 6 are the low and the high end of k, i and j. The two ranges are those of the next indices, cyclically. */
    private Window window(int[] numbers, int line) {
        int block = numbers[0] - 1;
        int face = numbers[1] - 1;
        if (block < 0 || block >= blocks.size() || face < 0 || face > 5) {
            throw error(
                    line,
                    "there is no face " + numbers[1] + " of block " + numbers[0]
                            + ": faces run from 1 to 6, and blocks to " + blocks.size() + ".");
        }
        int normal = (face / 2 + 2) % 3;
        Integer[] from = new Integer[3];
        Integer[] to = new Integer[3];
        from[normal] = face % 2 == 0 ? 0 : blocks.get(block).size(normal) - 1;
        to[normal] = from[normal];
        for (int range = 1; range <= 2; range++) {
            int index = (normal + range) % 3;
            int size = blocks.get(block).size(index);
            from[index] = numbers[2 * range] - 1;
            to[index] = numbers[2 * range + 1] - 1;
            if (Math.min(from[index], to[index]) < 0 || Math.max(from[index], to[index]) >= size) {
                throw error(
                        line,
                        "the range " + (from[index] + 1) + " to " + (to[index] + 1) + " does not fit block "
                                + numbers[0] + ", whose " + "ijk".charAt(index) + " runs from 1 to " + size + ".");
            }
        }
        return new Window(block, normal, List.of(from), List.of(to));
    }

    private static int[] numbers(String text) {
        return Stream.of(text.strip().split(" ")).mapToInt(Integer::parseInt).toArray();
    }

    InputException error(int line, String fault) {
        return error(", line " + line + ": " + fault);
    }

    InputException error(String fault) {
        return new InputException(file + fault + "\nCorrect this map, or rename it to read the grid without it.");
    }
}
