package org.fvgrad.grids;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Names the parts of a mesh, then checks and builds it. Start with {@link Mesh#builder}. */
public final class MeshBuilder {
    private final Polygons polygons;
    private final List<Tagged> edges = new ArrayList<>();
    private final List<MeshGroup> regions = new ArrayList<>();
    private CentreRule centreRule = CentreRule.CENTROID;

    MeshBuilder(Polygons polygons) {
        this.polygons = polygons;
    }

    /** Names a boundary by its edges, two nodes each. Edges that lie inside the domain are ignored. */
    public MeshBuilder boundary(String name, int... nodePairs) {
        edges.add(new Tagged(name, OptionalInt.empty(), nodePairs.clone()));
        return this;
    }

    /** Names a region by its cells. */
    public MeshBuilder region(String name, int... cells) {
        regions.add(new MeshGroup(name, OptionalInt.empty(), Arrays.stream(cells)));
        return this;
    }

    /** Sets the rule for cell centres; the default is {@link CentreRule#CENTROID}. */
    public MeshBuilder centres(CentreRule rule) {
        centreRule = rule;
        return this;
    }

    /** Builds the mesh. */
    public Mesh build() {
        Topology topology = new Topology(polygons);
        return new Mesh(polygons, topology, centreRule, boundaries(topology), regions);
    }

    private List<MeshGroup> boundaries(Topology topology) {
        List<MeshGroup> groups = new ArrayList<>();
        BitSet untagged = new BitSet();
        untagged.set(0, topology.boundarySide.length);
        for (Tagged tagged : edges) {
            int[] pairs = tagged.nodePairs;
            IntStream faces = IntStream.range(0, pairs.length / 2)
                    .map(i -> topology.boundaryFaceBetween(polygons, pairs[2 * i], pairs[2 * i + 1]))
                    .filter(face -> face >= 0);
            MeshGroup group = new MeshGroup(tagged.name, tagged.number, faces);
            group.members().forEach(untagged::clear);
            if (group.size() > 0) {
                groups.add(group);
            }
        }
        if (!untagged.isEmpty()) {
            groups.add(new MeshGroup(MeshGroup.UNTAGGED, OptionalInt.empty(), untagged.stream()));
        }
        return groups;
    }

    private static final class Tagged {
        private final String name;
        private final OptionalInt number;
        private final int[] nodePairs;

        Tagged(String name, OptionalInt number, int[] nodePairs) {
            this.name = name;
            this.number = number;
            this.nodePairs = nodePairs;
        }
    }
}
