package org.fvgrad.grids.internal.format.gmsh;

import java.util.Locale;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.gmsh.MshValues.Version;
import org.fvgrad.grids.internal.format.text.TokenStream;
import org.fvgrad.grids.internal.mesh.Declarations;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.support.IntList;

/** Reads Gmsh's MSH 2.x, 4.0 and 4.1, in ASCII and in binary. */
public final class MshReader {
    private final TokenStream in;
    private final Draft draft;
    private final MshValues values;
    private final MshNodes nodes;
    private final MshGroups groups;
    private final MshPartitions partitions = new MshPartitions();
    private final MshPeriodic periodic = new MshPeriodic();
    private boolean hasElements;
    private int ghosts;

    /** Version 2 names the group at each element, and it is nearly always that of the one before. */
    private int lastGroup;

    private long lastEntity;
    private int lastDimension;
    private IntList[] memberOf = {};

    private MshReader(TokenStream in, Draft draft) {
        this.in = in;
        this.draft = draft;
        values = new MshValues(in);
        in.expect("$EndMeshFormat");
        nodes = new MshNodes(values, draft);
        groups = new MshGroups(values, partitions);
    }

    public static RawMesh read(TokenStream in, Draft draft) {
        skipTo(in, "$MeshFormat");
        return new MshReader(in, draft).readSections();
    }

    /** Passes all lines up to one that starts with this word, and the word. */
    private static void skipTo(TokenStream in, String word) {
        while (in.more()) {
            if (in.peek() == '$' && in.word().equalsIgnoreCase(word)) {
                return;
            }
            in.skipLine();
        }
        throw in.cutShort(word);
    }

    private RawMesh readSections() {
        while (in.more()) {
            if (in.accept('$')) {
                readSection(in.word());
            } else {
                in.skipLine();
            }
        }
        if (!hasElements) {
            throw in.error(
                    "the file ends with no $Elements. It is cut short, or was saved before meshing: run gmsh -2 FILE.geo again, or gmsh -3.");
        }
        int dimension = groups.layer(3).isEmpty() ? 2 : 3;
        if (groups.layer(dimension).isEmpty()) {
            throw draft.unsupported(
                    "it has no 2D cells or 3D cells, only points and lines. Where there are physical groups, Gmsh saves only their elements.\n"
                            + "Add a Physical Surface to the .geo file, and mesh it with gmsh -2 FILE.geo; in 3D, a Physical Volume and gmsh -3.");
        }
        groups.addTo(draft, dimension);
        partitions.warnIfOnlyOne(draft, ghosts);
        if (groups.mayRepeatCells(dimension)) {
            RepeatedCells.merge(draft);
        }
        String place = values.binary ? "element " : "line ";
        RawMesh mesh = draft.finish(dimension, mark -> place + mark);
        if (dimension == 2 && groups.hasVolumes()) {
            draft.warn("its geometry has volumes, but only one flat surface was saved, which is read as a 2D mesh.\n"
                    + "For 3D, add a Physical Volume to the .geo file, and mesh it with gmsh -3 FILE.geo.");
        }
        return mesh.declare(
                new Declarations(null, periodic.pairs(dimension - 1, groups.namesOfEntities(dimension - 1)), false));
    }

    private void readSection(String name) {
        switch (name.toLowerCase(Locale.ROOT)) {
            case "physicalnames" -> groups.readNames();
            case "entities" -> groups.readEntities(false);
            case "partitionedentities" -> groups.readEntities(true);
            case "nodes" -> nodes.read(false);
            case "parametricnodes" -> nodes.read(true);
            case "elements" -> readElements();
            case "periodic" -> {
                periodic.read(values);
                skipTo(in, "$End" + name);
                return;
            }
            default -> {
                skipTo(in, "$End" + name);
                return;
            }
        }
        in.expect("$End" + name);
    }

    private void readElements() {
        hasElements = true;
        if (values.version != Version.V2) {
            readBlocks();
            return;
        }
        int left = in.count("the number of elements");
        values.startData();
        while (left > 0) {
            left -= values.binary ? readBinaryRun(left) : readLine();
        }
    }

    private int readLine() {
        in.integer("an element's tag");
        int line = in.line();
        MshElement type = MshElement.of(in.integer("an element's type"), in);
        readTags(type, in.count("the number of an element's tags"));
        readElement(type, line);
        return 1;
    }

    private int readBinaryRun(int left) {
        MshElement type = MshElement.of(values.integer("an element's type"), in);
        long count = values.integer("the number of elements of a type");
        int tags = in.checkCount(values.integer("the number of tags"), "the number of tags");
        if (count < 0 || count > left) {
            throw in.error("a run of " + count + " elements does not fit the " + left
                    + " that are left. Export the mesh again.");
        }
        for (int i = 0; i < count; i++) {
            int tag = (int) values.integer("an element's tag");
            readTags(type, tags);
            readElement(type, tag);
        }
        return (int) count;
    }

    /** The tags are the physical group, the entity, a count of partitions, and those. */
    private void readTags(MshElement type, int tags) {
        int group = tags == 0 ? 0 : groups.readGroupTag();
        long entity = tags < 2 ? 0 : values.integer("one of an element's tags");
        for (int i = 2; i < tags; i++) {
            long tag = values.integer("one of an element's tags");
            if (i > 2) {
                partitions.add(type.dimension(), tag);
            }
        }
        if (group != lastGroup || entity != lastEntity || type.dimension() != lastDimension) {
            groups.addEntity(type.dimension(), entity, group);
            lastEntity = entity;
            lastGroup = group;
            lastDimension = type.dimension();
            memberOf = groups.of(lastDimension, group).toArray(IntList[]::new);
        }
    }

    private void readBlocks() {
        values.startData();
        int blocks = values.count("the number of blocks of elements");
        values.count("the number of elements");
        if (values.version == Version.V41) {
            values.size("the least element tag");
            values.size("the greatest element tag");
        }
        for (int block = 0; block < blocks; block++) {
            long first = values.integer("the entity of a block of elements");
            long second = values.integer("the entity of a block of elements");
            MshElement type = MshElement.of(values.integer("the type of a block of elements"), in);
            long entity = values.version == Version.V41 ? second : first;
            memberOf = groups.ofEntity(type.dimension(), entity).toArray(IntList[]::new);
            boolean ghost = partitions.isGhost(type.dimension(), entity);
            for (int left = values.count("the number of elements in a block"); left > 0; left--) {
                long tag = values.tag("an element's tag");
                if (ghost) {
                    ghosts++;
                    skipNodes(type.nodes());
                } else {
                    readElement(type, values.binary ? (int) tag : in.line());
                }
            }
        }
    }

    private void readElement(MshElement type, int mark) {
        MshLayer layer = groups.layer(type.dimension());
        for (int corner = type.corners(); corner > 0; corner--) {
            layer.corners.add(nodes.readReference());
        }
        int element = layer.endElement(mark);
        for (IntList group : memberOf) {
            group.add(element);
        }
        skipNodes(type.nodes() - type.corners());
    }

    private void skipNodes(int count) {
        for (int i = 0; i < count; i++) {
            values.tag("a node of an element");
        }
    }
}
