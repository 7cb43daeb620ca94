package org.fvgrad.grids.internal.format.plot3d;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.plot3d.Plot3dLayout.Block;
import org.fvgrad.grids.internal.format.text.Limits;
import org.fvgrad.grids.internal.format.text.TokenStream;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.mesh.RawMesh.Group;
import org.fvgrad.grids.internal.support.DoubleList;
import org.fvgrad.grids.internal.support.Numbers;

/** Reads a Plot3D grid of one block or several. It is 2D if it has one plane of nodes, or two that are alike. */
public final class Plot3dReader {
    /** The first line of a grid, which a title may come before. */
    public static final String SIZES = "[ \\t]*+\\d[\\d \\t,]*+";

    /** The start of a binary grid: a small integer, in either byte order. */
    public static final String BINARY = "\\A(?s:..)?\\x00\\x00";

    /** Fortran's {@code 3*0.5} may add this many numbers, and 100 more for each that is written out. */
    private static final int FREE_REPEATS = 1 << 22;

    /** Planes are alike to this part of a block's size, which allows for single precision. */
    private static final double ALIKE = 1e-6;

    private final Draft draft;
    private final DoubleList numbers = new DoubleList();
    private final List<NodeBlock> blocks = new ArrayList<>();
    private int onFirstLine;

    private Plot3dReader(Draft draft) {
        this.draft = draft;
    }

    public static RawMesh read(TokenStream in, Draft draft) {
        Plot3dReader reader = new Plot3dReader(draft);
        reader.readNumbers(in);
        List<Plot3dLayout> layouts = Plot3dLayout.candidates(reader.numbers, reader.onFirstLine);
        Plot3dLayout layout = layouts.stream()
                .filter(candidate -> candidate.numbers() == reader.numbers.size())
                .findFirst()
                .orElseThrow(() -> reader.misfit(in, layouts));
        return reader.mesh(layout);
    }

    public static RawMesh readBinary(TokenStream in, Draft draft) {
        Plot3dReader reader = new Plot3dReader(draft);
        return reader.mesh(Unformatted.read(in, draft, reader.numbers));
    }

    private RawMesh mesh(Plot3dLayout layout) {
        OptionalInt across =
                IntStream.of(2, 1, 0).filter(axis -> isExtruded(layout, axis)).findFirst();
        int at = layout.header();
        for (Block block : layout.blocks()) {
            int thin = across.isPresent() ? extrudedIndex(block, at, across.getAsInt()) : flatIndex(block);
            addBlock(layout, new NodeBlock(draft.nodeCount(), block, thin), at);
            at += layout.valuesPerNode() * (int) block.nodes();
        }
        across.ifPresent(draft::dropAxis);
        int dimension = blocks.get(0).indices().length;
        BlockJoins.make(draft, blocks, dimension);
        List<NodeBlock> placed = List.copyOf(blocks);
        return draft.finish(dimension, node -> place(placed, node));
    }

    private void readNumbers(TokenStream in) {
        in.punctuation(",*");
        in.head().lines().takeWhile(line -> !line.matches(SIZES)).forEach(title -> in.skipLine());
        in.more();
        int firstLine = in.line();
        for (long written = 1; in.more(); written++) {
            onFirstLine += in.line() == firstLine ? 1 : 0;
            double value = in.real("a coordinate");
            double repeats = 1;
            if (in.accept('*')) {
                repeats = value;
                value = in.real("a coordinate");
                if (repeats < 1
                        || repeats != Math.rint(repeats)
                        || numbers.size() + repeats > FREE_REPEATS + 100 * written) {
                    throw in.error("the repeat count " + Numbers.brief(repeats)
                            + " is beyond the limit, or no count at all. Write the numbers out.");
                }
            }
            for (int i = 0; i < repeats; i++) {
                numbers.add(value);
            }
            if (in.more()) {
                in.accept(',');
            }
        }
    }

    private InputException misfit(TokenStream in, List<Plot3dLayout> layouts) {
        String otherwise = "If it is another program's format, convert it to Gmsh's MSH.";
        if (layouts.isEmpty()) {
            return draft.error("it holds numbers, but does not start with the sizes of Plot3D blocks. " + otherwise);
        }
        Plot3dLayout likeliest = layouts.get(0);
        if (likeliest.nodes() > Limits.MOST_ITEMS) {
            return draft.error("as Plot3D, its header asks for " + Numbers.brief(likeliest.nodes())
                    + " nodes, over the limit of " + Limits.MOST_ITEMS + ".\n" + otherwise);
        }
        return in.error("as Plot3D, its header asks for " + (long) likeliest.numbers() + " numbers, but it has "
                + numbers.size() + ".\n"
                + (numbers.size() < likeliest.numbers() ? "Is it cut short? " : "Has it decimal commas? ") + otherwise);
    }

    /** Whether all blocks lie between the same two planes across this axis. */
    private boolean isExtruded(Plot3dLayout layout, int axis) {
        DoubleSummaryStatistics middles = new DoubleSummaryStatistics();
        DoubleSummaryStatistics depths = new DoubleSummaryStatistics();
        int at = layout.header();
        for (Block block : layout.blocks()) {
            int thin = layout.axes() < 3 ? -1 : extrudedIndex(block, at, axis);
            if (thin < 0) {
                return false;
            }
            double near = numbers.get(at + axis * (int) block.nodes());
            double far = numbers.get(at + axis * (int) block.nodes() + block.stride(thin));
            middles.accept((near + far) / 2);
            depths.accept(Math.abs(far - near));
            at += layout.valuesPerNode() * (int) block.nodes();
        }
        return middles.getMax() - middles.getMin() + depths.getMax() - depths.getMin() < ALIKE * depths.getMax();
    }

    /** The index along which a block is one plane across this axis and a copy of it, or -1. */
    private int extrudedIndex(Block block, int at, int axis) {
        return IntStream.of(2, 0, 1)
                .mapToObj(thin -> new NodeBlock(0, block, thin))
                .filter(plane -> block.size(plane.thin()) == 2
                        && IntStream.of(plane.sizes()).allMatch(size -> size > 1))
                .filter(plane -> hasCopy(plane, at, axis))
                .mapToInt(NodeBlock::thin)
                .findFirst()
                .orElse(-1);
    }

    private boolean hasCopy(NodeBlock plane, int at, int across) {
        int count = (int) plane.block().nodes();
        int step = plane.block().stride(plane.thin());
        for (int axis = 0; axis < 3; axis++) {
            int first = at + axis * count;
            DoubleSummaryStatistics range = IntStream.range(first, first + count)
                    .mapToDouble(numbers::get)
                    .summaryStatistics();
            double tolerance = ALIKE * (range.getMax() - range.getMin());
            for (int node = 0; node < plane.nodes(); node++) {
                int own = first + plane.inBlock(node);
                double off = axis == across
                        ? Math.abs(numbers.get(own) - numbers.get(first))
                                + Math.abs(numbers.get(own + step) - numbers.get(first + step))
                        : Math.abs(numbers.get(own + step) - numbers.get(own));
                if (off > tolerance) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The index along which a block has a single node, if there is one. */
    private int flatIndex(Block block) {
        int[] single =
                IntStream.range(0, 3).filter(index -> block.size(index) == 1).toArray();
        String sizes = "block " + (blocks.size() + 1) + " has " + block + " nodes";
        if (single.length > 1) {
            throw draft.error(sizes + ", so it has no cells. Export a plane or a volume of nodes.");
        }
        if (!blocks.isEmpty() && blocks.get(0).indices().length != 3 - single.length) {
            throw draft.unsupported(sizes + " and block 1 has " + blocks.get(0).block()
                    + ", so one is a surface and one a volume. Export the volumes alone.");
        }
        return single.length == 0 ? NodeBlock.SOLID : single[0];
    }

    private void addBlock(Plot3dLayout layout, NodeBlock block, int at) {
        blocks.add(block);
        int count = (int) block.block().nodes();
        int nodes = block.nodes();
        BitSet blanked = new BitSet();
        for (int node = 0; node < nodes; node++) {
            int own = at + block.inBlock(node);
            for (int axis = 0; axis < layout.axes(); axis++) {
                draft.axes.get(axis).add(numbers.get(own + axis * count));
            }
            if (layout.blanked() && numbers.get(own + layout.axes() * count) == 0) {
                blanked.set(node);
            }
        }
        Group region = new Group("block" + blocks.size());
        int[] corners = block.corners();
        for (int node = 0; node < nodes; node++) {
            if (block.startsCell(node) && !isBlanked(blanked, node, corners)) {
                for (int corner : corners) {
                    draft.nodes.add(block.firstNode() + node + corner);
                }
                region.items().add(draft.endCell(block.firstNode() + node));
            }
        }
        if (layout.blocks().size() > 1) {
            draft.regions.add(region);
        }
    }

    private static boolean isBlanked(BitSet blanked, int node, int[] corners) {
        return !blanked.isEmpty() && Arrays.stream(corners).anyMatch(corner -> blanked.get(node + corner));
    }

    /** Static, so that the numbers of the file need not be kept for a message. */
    private static String place(List<NodeBlock> blocks, int node) {
        int number = blocks.size();
        while (blocks.get(number - 1).firstNode() > node) {
            number--;
        }
        NodeBlock block = blocks.get(number - 1);
        return IntStream.of(block.indices())
                .mapToObj(index -> "ijk".charAt(index) + " = " + (block.place(node - block.firstNode(), index) + 1))
                .collect(Collectors.joining(", ", "block " + number + ", ", ""));
    }
}
