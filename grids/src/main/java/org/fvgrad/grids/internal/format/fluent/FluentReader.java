package org.fvgrad.grids.internal.format.fluent;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.fluent.FluentMesh.Zone;
import org.fvgrad.grids.internal.format.text.TokenStream;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.support.DoubleList;
import org.fvgrad.grids.internal.support.TextFiles;

/** Reads the mesh of a Fluent {@code .msh} or {@code .cas} file, whose sections may come in any order. */
public final class FluentReader {
    private static final int DIMENSION = 2;
    private static final int MACHINE = 4;
    private static final int NODES = 10;
    private static final int CELLS = 12;
    private static final int FACES = 13;
    private static final int PERIODIC = 18;
    private static final int ZONE = 39;
    private static final int OLD_ZONE = 45;
    private static final int FACE_TREE = 59;
    private static final int INTERFACE_PARENTS = 61;

    private static final int LITTLE_ENDIAN_MACHINE = 60;
    private static final int MIXED_FACES = 0;
    private static final int POLYGONAL_FACES = 5;

    private final TokenStream in;
    private final Draft draft;
    private final Sections sections;
    private final FluentMesh mesh;
    private final List<NodeZone> nodeZones = new ArrayList<>();

    /** The numbers of nodes, cells and faces that the file declares, by their section. */
    private final Map<Integer, Integer> declared = new HashMap<>();

    private int dimension;

    private record NodeZone(int first, DoubleList places) {}

    private FluentReader(TokenStream in, Draft draft) {
        this.in = in;
        this.draft = draft;
        sections = new Sections(in);
        mesh = new FluentMesh(draft);
    }

    public static RawMesh read(TokenStream in, Draft draft) {
        return new FluentReader(in, draft).read();
    }

    private RawMesh read() {
        while (sections.next()) {
            switch (sections.kind()) {
                case DIMENSION -> dimension = in.count("the dimension");
                case MACHINE -> {
                    boolean little = !sections.open() || in.integer("the byte order") == LITTLE_ENDIAN_MACHINE;
                    sections.order(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
                }
                case NODES, CELLS, FACES -> zone(sections.header(3));
                case ZONE, OLD_ZONE -> name();
                case PERIODIC -> {
                    int[] header = sections.header(4);
                    mesh.shadows.put(header[2], header[3]);
                }
                case FACE_TREE -> faceTree(sections.header(2));
                case INTERFACE_PARENTS -> {
                    int[] range = sections.header(2);
                    mesh.interfaceChildren.add(new Zone(0, range[0], range[1], 0, 0));
                }
                default -> {}
            }
            sections.leave();
        }
        addNodes();
        if (mesh.faces() == 0) {
            throw draft.error("it has no faces, from which Fluent's cells are made. It may be cut short.\n"
                    + "Name the whole .msh or .cas file. From meshio, which writes no faces, export .vtu.");
        }
        checkDeclared(NODES, "nodes", draft.nodeCount());
        checkDeclared(FACES, "faces", mesh.faces());
        return mesh.build(declared.getOrDefault(CELLS, 0)).declare(mesh.declarations());
    }

    private void checkDeclared(int section, String items, int found) {
        if (found < declared.getOrDefault(section, 0)) {
            throw draft.error("it declares " + declared.get(section) + " " + items + " but has " + found
                    + ". It may be cut short: copy or export it again.");
        }
    }

    /** A header is the zone, its first and last item, a type, and the form of the items. Zone 0 declares a total. */
    private void zone(int[] header) {
        int kind = sections.kind();
        int form = header.length > 4 ? header[4] : 0;
        Zone zone = new Zone(header[0], header[1], header[2], header.length > 3 ? header[3] : 1, mesh.faces());
        if (kind == NODES && form > 0) {
            dimension = form;
        }
        if (zone.id() == 0) {
            declared.put(kind, zone.last());
        } else if (zone.size() > 0 && kind == CELLS) {
            mesh.cellZones.add(zone);
        } else if (zone.size() > 0) {
            sections.openBody();
            if (kind == NODES) {
                nodes(zone);
            } else {
                faces(zone, form);
            }
            sections.closeBody();
        }
    }

    private void nodes(Zone zone) {
        if (dimension != 2 && dimension != 3) {
            throw in.error("the nodes need a dimension of 2 or 3. Put a section such as (2 3) before them.");
        }
        DoubleList places = new DoubleList();
        for (int i = 0; i < zone.size(); i++) {
            for (int axis = 0; axis < 3; axis++) {
                places.add(axis < dimension ? sections.real("a node's coordinate") : 0);
            }
        }
        nodeZones.add(new NodeZone(zone.first(), places));
    }

    private void faces(Zone zone, int form) {
        mesh.faceZones.add(zone);
        for (int i = 0; i < zone.size(); i++) {
            boolean counted = form == MIXED_FACES || form == POLYGONAL_FACES;
            int size = counted ? sections.integer("the number of a face's nodes") : form;
            for (int corner = 0; corner < size; corner++) {
                mesh.rings.add(sections.integer("a node of a face") - 1);
            }
            mesh.endFace(sections.integer("a cell of a face") - 1, sections.integer("a cell of a face") - 1);
        }
    }

    /** Here alone a zone's number is decimal. */
    private void name() {
        if (sections.open()) {
            int id = in.count("the number of a zone");
            in.word();
            boolean quoted = in.more() && in.accept('"');
            mesh.names.put(id, quoted ? TextFiles.decode(in.textBefore('"')) : in.word());
            if (quoted) {
                in.accept('"');
            }
        }
    }

    private void faceTree(int[] range) {
        sections.openBody();
        for (int parent = range[0]; parent <= range[1]; parent++) {
            for (int left = sections.integer("the number of a face's children"); left > 0; left--) {
                mesh.parents.put(sections.integer("a child of a face"), parent);
            }
        }
        sections.closeBody();
    }

    private void addNodes() {
        nodeZones.sort(Comparator.comparingInt(NodeZone::first));
        for (NodeZone zone : nodeZones) {
            if (zone.first != draft.nodeCount() + 1) {
                throw draft.error("a zone of nodes starts at " + zone.first + ", but those before it end at "
                        + draft.nodeCount() + ". It may be cut short: copy or export it again.");
            }
            for (int at = 0; at < zone.places.size(); at += 3) {
                draft.addNode(zone.places.get(at), zone.places.get(at + 1), zone.places.get(at + 2));
            }
        }
    }
}
