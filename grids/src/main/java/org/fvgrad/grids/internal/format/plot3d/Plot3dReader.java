package org.fvgrad.grids.internal.format.plot3d;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.draft.Joins;
import org.fvgrad.grids.internal.format.plot3d.Plot3dLayout.Block;
import org.fvgrad.grids.internal.format.text.Limits;
import org.fvgrad.grids.internal.format.text.TokenStream;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.mesh.RawMesh.Group;
import org.fvgrad.grids.internal.support.DoubleList;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.Numbers;

/** Reads a formatted Plot3D grid of one block or several, and merges the nodes along wake cuts and block joins. */
public final class Plot3dReader {
    /** The first line of a grid, which a title may come before. */
    public static final String SIZES = "[ \\t]*+\\d[\\d \\t,]*+";

    /** Fortran's {@code 3*0.5} may add this many numbers, and 100 more for each that is written out. */
    private static final int FREE_REPEATS = 1 << 22;

    private final Draft draft;
    private final DoubleList numbers = new DoubleList();
    private final List<Patch> patches = new ArrayList<>();
    private int onFirstLine;

    /** A block as it lies among the nodes of the mesh. */
    private record Patch(int firstNode, int ni, int nj) {}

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
        int at = layout.header();
        for (Block block : layout.blocks()) {
            reader.addBlock(layout, block, at);
            at += layout.valuesPerNode() * (int) block.nodes();
        }
        Joins.merge(draft, reader.rimNodes());
        return draft.finish(reader::place);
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

    private void addBlock(Plot3dLayout layout, Block block, int at) {
        int[] sizes = IntStream.of(block.ni(), block.nj(), block.nk())
                .filter(size -> size > 1)
                .toArray();
        if (sizes.length != 2) {
            throw draft.error("block " + (patches.size() + 1) + " has " + block.ni() + " x " + block.nj() + " x "
                    + block.nk() + " nodes, so " + (sizes.length == 3 ? "this is a 3D grid" : "it has no cells")
                    + ". Only 2D meshes can be used: export one plane of nodes.");
        }
        Patch patch = new Patch(draft.nodeCount(), sizes[0], sizes[1]);
        patches.add(patch);
        int count = patch.ni * patch.nj;
        for (int axis = 0; axis < layout.axes(); axis++) {
            for (int node = 0; node < count; node++) {
                draft.axes.get(axis).add(numbers.get(at + axis * count + node));
            }
        }
        Group region = new Group("block" + patches.size());
        int blanks = at + layout.axes() * count;
        for (int node = 0; node < count - patch.ni; node++) {
            int[] corners = {node, node + 1, node + 1 + patch.ni, node + patch.ni};
            if ((node + 1) % patch.ni != 0
                    && !(layout.blanked()
                            && Arrays.stream(corners).anyMatch(corner -> numbers.get(blanks + corner) == 0))) {
                for (int corner : corners) {
                    draft.nodes.add(patch.firstNode + corner);
                }
                region.items().add(draft.endCell(patch.firstNode + node));
            }
        }
        if (layout.blocks().size() > 1) {
            draft.regions.add(region);
        }
    }

    /** The nodes around the edge of every block. */
    private int[] rimNodes() {
        IntList rim = new IntList();
        for (Patch patch : patches) {
            for (int j = 0; j < patch.nj; j++) {
                for (int i = 0; i < patch.ni; i += j == 0 || j == patch.nj - 1 ? 1 : patch.ni - 1) {
                    rim.add(patch.firstNode + j * patch.ni + i);
                }
            }
        }
        return rim.toArray();
    }

    private String place(int node) {
        int block = patches.size() - 1;
        while (patches.get(block).firstNode > node) {
            block--;
        }
        Patch patch = patches.get(block);
        return "block " + (block + 1) + ", i = " + ((node - patch.firstNode) % patch.ni + 1) + ", j = "
                + ((node - patch.firstNode) / patch.ni + 1);
    }
}
