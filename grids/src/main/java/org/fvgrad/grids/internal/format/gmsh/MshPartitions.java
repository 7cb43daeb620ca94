package org.fvgrad.grids.internal.format.gmsh;

import java.util.HashSet;
import java.util.Set;
import org.fvgrad.grids.internal.format.draft.Draft;

/** The partitions of an MSH file. Gmsh can save each by itself, with copies of the cells around it as ghosts. */
final class MshPartitions {
    private final Set<Long> ghostEntities = new HashSet<>();
    private final Set<Long> withCells = new HashSet<>();
    private long count;
    private long last;
    private int cellDimension = 2;

    /** Reads the start of {@code $PartitionedEntities}. */
    void readHeader(MshValues values) {
        count = values.count("the number of partitions");
        for (int left = values.count("the number of ghost entities"); left > 0; left--) {
            ghostEntities.add(values.integer("the tag of a ghost entity"));
            values.integer("the partition of a ghost entity");
        }
    }

    /** Forgets the partitions of surfaces, which have turned out to be no cells. */
    void cellsAreVolumes() {
        cellDimension = 3;
        withCells.clear();
        last = 0;
    }

    /** Ghost entities have the dimension of the cells, and entities of other dimensions may have the same tags. */
    boolean isGhost(int dimension, long entity) {
        return dimension == cellDimension && ghostEntities.contains(entity);
    }

    /** Notes a partition of some elements. In version 2 it is negative if they are only ghosts there. */
    void add(int dimension, long partition) {
        if (dimension > cellDimension) {
            cellsAreVolumes();
        }
        if (dimension == cellDimension && partition != last) {
            last = partition;
            count = Math.max(count, Math.abs(partition));
            if (partition > 0) {
                withCells.add(partition);
            }
        }
    }

    void warnIfOnlyOne(Draft draft, int ghosts) {
        if (count > 1 && withCells.size() == 1) {
            draft.warn("it holds only partition " + withCells.iterator().next() + " of a mesh, whose cuts are read as"
                    + " boundaries" + (ghosts == 0 ? "" : "; its " + ghosts + " ghost cells are dropped")
                    + ".\nFor the whole mesh, save it without -part_split.");
        }
    }
}
