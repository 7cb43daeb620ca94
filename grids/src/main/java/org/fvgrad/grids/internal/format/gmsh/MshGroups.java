package org.fvgrad.grids.internal.format.gmsh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.gmsh.MshValues.Version;
import org.fvgrad.grids.internal.format.text.Limits;
import org.fvgrad.grids.internal.format.text.TokenStream;
import org.fvgrad.grids.internal.mesh.RawMesh.Group;
import org.fvgrad.grids.internal.support.IntList;

/** The physical groups of an MSH file: their names, the entities that belong to them, and their members. */
final class MshGroups {
    private final MshValues values;
    private final MshPartitions partitions;
    private final Map<Key, String> names = new HashMap<>();
    private final Map<Key, List<Integer>> groupsOfEntity = new HashMap<>();
    private final List<MshLayer> layers =
            Stream.generate(MshLayer::new).limit(4).toList();
    private boolean hasVolumes;

    /** Tags repeat across dimensions. */
    private record Key(long dimension, long tag) {}

    MshGroups(MshValues values, MshPartitions partitions) {
        this.partitions = partitions;
        this.values = values;
    }

    /** Reads the body of {@code $PhysicalNames}, which is text in binary files too. */
    void readNames() {
        TokenStream in = values.in;
        for (int left = in.count("the number of physical names"); left > 0; left--) {
            long first = in.integer("the dimension of a physical group");
            // Version 2.0 gives no dimension.
            boolean anyDimension = in.moreOnLine() && in.peek() == '"';
            long tag = Math.abs(anyDimension ? first : in.integer("the tag of a physical group"));
            String name = in.restOfLine("a physical name");
            if (name.startsWith("\"") && name.lastIndexOf('"') > 0) {
                name = name.substring(1, name.lastIndexOf('"'));
            }
            for (int dimension = 1; dimension <= 3; dimension++) {
                if (!name.isBlank() && (anyDimension || dimension == first)) {
                    names.put(new Key(dimension, tag), name);
                }
            }
        }
    }

    /** Reads the body of {@code $Entities} or {@code $PartitionedEntities}. */
    void readEntities(boolean partitioned) {
        values.startData();
        if (partitioned) {
            partitions.readHeader(values);
        }
        int[] counts = new int[4];
        for (int dimension = 0; dimension < counts.length; dimension++) {
            counts[dimension] = values.count("the number of entities");
        }
        hasVolumes |= counts[3] > 0;
        if (partitioned && counts[3] > 0) {
            partitions.cellsAreVolumes();
        }
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (int i = 0; i < counts[dimension]; i++) {
                readEntity(dimension, partitioned);
            }
        }
    }

    private void readEntity(int dimension, boolean partitioned) {
        long tag = values.integer("the tag of an entity");
        long parentDimension = dimension;
        if (partitioned) {
            parentDimension = values.integer("the dimension of a parent entity");
            values.integer("the tag of a parent entity");
            for (int left = values.count("the number of an entity's partitions"); left > 0; left--) {
                partitions.add(dimension, values.integer("a partition of an entity"));
            }
        }
        values.skipReals(dimension == 0 && values.version == Version.V41 ? 3 : 6, "the bounding box of an entity");
        int count = values.count("the number of an entity's physical groups");
        if (count > Limits.MOST_GROUPS_OF_ELEMENT) {
            throw values.in.error("an entity is in " + count + " physical groups, over the limit of "
                    + Limits.MOST_GROUPS_OF_ELEMENT + ". Is the file damaged?");
        }
        List<Integer> groups = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            groups.add(readGroupTag());
        }
        // A cut between partitions inherits the tags of the surface that it cuts.
        groupsOfEntity.put(new Key(dimension, tag), parentDimension == dimension ? groups : List.of());
        if (dimension > 0) {
            skipIntegers(values.count("the number of an entity's bounds"));
        }
    }

    /** Version 2 tells the groups of entities only at their elements. Only curves and surfaces can be periodic sides. */
    void addEntity(int dimension, long entity, int group) {
        if (group != 0 && (dimension == 1 || dimension == 2)) {
            List<Integer> groups = groupsOfEntity.computeIfAbsent(new Key(dimension, entity), key -> new ArrayList<>());
            if (groups.size() < Limits.MOST_GROUPS_OF_ELEMENT && !groups.contains(group)) {
                groups.add(group);
            }
        }
    }

    /** The names of the groups of each entity of a dimension. */
    Map<Long, List<String>> namesOfEntities(int dimension) {
        Map<Long, List<String>> named = new HashMap<>();
        groupsOfEntity.forEach((entity, tags) -> {
            if (entity.dimension == dimension) {
                named.put(
                        entity.tag,
                        tags.stream()
                                .map(tag -> name(dimension, tag))
                                .distinct()
                                .toList());
            }
        });
        return named;
    }

    private String name(int dimension, int tag) {
        return names.getOrDefault(new Key(dimension, tag), Integer.toString(tag));
    }

    /** The sign of a tag gives only an orientation. */
    int readGroupTag() {
        long tag = Math.abs(values.integer("the tag of a physical group"));
        if (tag > Integer.MAX_VALUE) {
            throw values.in.error("the physical tag " + tag + " is too large. Is the file damaged?");
        }
        return (int) tag;
    }

    private void skipIntegers(long count) {
        for (long i = 0; i < count; i++) {
            values.integer("the tag of an entity");
        }
    }

    /** The lists of members of the groups that an entity is in. */
    List<IntList> ofEntity(int dimension, long entity) {
        return groupsOfEntity.getOrDefault(new Key(dimension, entity), List.of()).stream()
                .flatMap(tag -> of(dimension, tag).stream())
                .toList();
    }

    /** The list of members of one group; none for points, and for the tag 0. */
    List<IntList> of(int dimension, int tag) {
        return dimension == 0 || tag == 0
                ? List.of()
                : List.of(layer(dimension).groups.computeIfAbsent(tag, key -> new IntList()));
    }

    MshLayer layer(int dimension) {
        return layers.get(dimension);
    }

    /** Whether the geometry has volumes, meshed or not. Version 2 does not tell. */
    boolean hasVolumes() {
        return hasVolumes;
    }

    /** Version 2 repeats a cell for each of its groups, and Gmsh keeps the copies when it saves that as version 4. */
    boolean mayRepeatCells(int dimension) {
        return values.version == Version.V2
                ? layer(dimension).groups.size() > 1
                : groupsOfEntity.entrySet().stream()
                        .anyMatch(entity -> entity.getKey().dimension == dimension
                                && entity.getValue().size() > 1);
    }

    /** Gives the elements of this dimension as cells, with their regions and boundaries. */
    void addTo(Draft draft, int dimension) {
        MshLayer faces = layer(dimension - 1);
        faces.groups.forEach(
                (tag, members) -> draft.boundaries.add(group(dimension - 1, tag, faces.asFaces(members, dimension))));
        layer(dimension).groups.forEach((tag, members) -> draft.regions.add(group(dimension, tag, members)));
        draft.regions.removeIf(region -> dimension == 3 && region.name().equals(MeshGroup.UNTAGGED));
        layer(dimension).giveAsCells(draft);
    }

    private Group group(int dimension, int tag, IntList members) {
        return new Group(name(dimension, tag), OptionalInt.of(tag), members);
    }
}
