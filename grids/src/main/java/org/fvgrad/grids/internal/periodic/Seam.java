package org.fvgrad.grids.internal.periodic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.PointTree;
import org.fvgrad.grids.internal.support.Vector3;

/** A periodic pair of boundaries, matched face by face and node by node. */
public final class Seam {
    /** Nodes match if they are within this share of their face's shortest edge. */
    private static final double TOLERANCE = 1e-3;
    /** A boundary as round as a disc could be turned in many ways; this many are tried. */
    private static final int MOST_TURNS = 256;

    /** Takes the partners to the faces. */
    final Motion motion;
    /** For each node of the partners, its node on the faces. */
    final Map<Integer, Integer> nodes = new HashMap<>();

    private final int[] faces;
    private final int[] partners;
    /** The first of the partners that the motion takes to no face, or -1. */
    private int unmatched = -1;

    /**
     * Finds the shift, or else the turn, that lays the others on the faces.
     *
     * @throws InputException with the position of a face that has no partner
     */
    public static Seam between(Mesh mesh, int[] faces, int[] others) {
        if (faces.length == 0 || others.length == 0) {
            throw new InputException("A periodic pair needs faces on both sides.");
        }
        if (others.length < faces.length) {
            // This fails, and names one of the faces that are left over.
            return between(mesh, others, faces);
        }
        double[][] centres = new double[mesh.dimension()][];
        Arrays.setAll(
                centres,
                axis -> Arrays.stream(faces)
                        .mapToDouble(face -> mesh.coordinate(mesh.cells() + face, axis))
                        .toArray());
        PointTree tree = new PointTree(centres, IntStream.range(0, faces.length).toArray());
        Seam first = null;
        for (Motion motion : candidates(mesh, Outline.of(mesh, faces), Outline.of(mesh, others))) {
            Seam seam = new Seam(mesh, motion, faces, others, tree);
            if (seam.unmatched < 0) {
                return seam;
            }
            first = first == null ? seam : first;
        }
        int point = mesh.cells() + (first == null ? others[0] : first.unmatched);
        throw new InputException("The periodic face at "
                + Numbers.position(mesh.dimension(), mesh.x(point), mesh.y(point), mesh.z(point))
                + " has no partner: no shift or turn lays its boundary (" + others.length + " faces) on the other ("
                + faces.length + "). Mesh both alike; in Gmsh, with Periodic Curve or Periodic Surface.");
    }

    /** The centroid of some faces, the sum of their vectors, and their nodes as seen from the centroid. */
    private record Outline(Vector3 centre, Vector3 vector, List<Vector3> nodes) {
        static Outline of(Mesh mesh, int[] faces) {
            Vector3 origin = new Vector3().setPoint(mesh, mesh.cells() + faces[0]);
            Vector3 centre = new Vector3();
            Vector3 vector = new Vector3();
            Vector3 work = new Vector3();
            double area = 0;
            for (int face : faces) {
                vector.addScaled(1, work.setFaceVector(mesh, mesh.boundaryCell(face), mesh.boundarySide(face)));
                double size = work.length();
                centre.addScaled(size, work.setPoint(mesh, mesh.cells() + face).subtract(origin));
                area += size;
            }
            centre.scale(1 / area).addScaled(1, origin);
            return new Outline(
                    centre,
                    vector,
                    Arrays.stream(faces)
                            .flatMap(face -> Arrays.stream(ring(mesh, face)))
                            .distinct()
                            .mapToObj(node -> new Vector3().setNode(mesh, node).subtract(centre))
                            .toList());
        }

        /** How far a node is from the line through the centroid along the vector. */
        double radius(Vector3 node) {
            return new Vector3().setCross(vector, node).length() / vector.length();
        }
    }

    private static List<Motion> candidates(Mesh mesh, Outline to, Outline from) {
        Vector3 inward = new Vector3().setScaled(-1, from.vector);
        List<Motion> all = new ArrayList<>();
        if (!(new Vector3().set(to.vector).subtract(inward).length() > TOLERANCE * inward.length())) {
            all.add(Motion.REST.taking(from.centre, to.centre));
        }
        Vector3 far = mesh.dimension() == 2
                ? Motion.REST.ez()
                : to.nodes.stream().max(Comparator.comparingDouble(to::radius)).orElseThrow();
        double slack = TOLERANCE * to.radius(far);
        Stream<Vector3> alike = mesh.dimension() == 2
                ? Stream.of(far)
                : from.nodes.stream().filter(node -> Math.abs(from.radius(node) - to.radius(far)) <= slack);
        alike.map(node -> Motion.frame(to.vector, far)
                        .after(Motion.frame(inward, node).inverse())
                        .taking(from.centre, to.centre))
                .filter(motion -> Double.isFinite(motion.advance()))
                .sorted(Comparator.<Motion>comparingDouble(motion -> Math.floor(motion.advance() / slack))
                        .thenComparingDouble(motion -> -(motion.ex().x + motion.ey().y + motion.ez().z)))
                .limit(MOST_TURNS)
                .forEach(all::add);
        return all;
    }

    private Seam(Mesh mesh, Motion motion, int[] candidates, int[] others, PointTree tree) {
        this.motion = motion;
        partners = others.clone();
        faces = new int[others.length];
        BitSet taken = new BitSet();
        Vector3 at = new Vector3();
        for (int i = 0; i < others.length && unmatched < 0; i++) {
            motion.move(at.setPoint(mesh, mesh.cells() + others[i]));
            faces[i] = candidates[tree.nearest(Arrays.copyOf(new double[] {at.x, at.y, at.z}, mesh.dimension()))];
            if (taken.get(faces[i]) || !matchNodes(mesh, ring(mesh, faces[i]), ring(mesh, others[i]))) {
                unmatched = others[i];
            }
            taken.set(faces[i]);
        }
    }

    private static int[] ring(Mesh mesh, int face) {
        int cell = mesh.boundaryCell(face);
        int side = mesh.boundarySide(face);
        return IntStream.range(0, mesh.sideNodes(cell, side))
                .map(i -> mesh.sideNode(cell, side, i))
                .toArray();
    }

    private boolean matchNodes(Mesh mesh, int[] ring, int[] other) {
        Vector3 a = new Vector3();
        Vector3 b = new Vector3();
        double shortest = IntStream.range(0, ring.length)
                .mapToDouble(i -> a.setNode(mesh, ring[i])
                        .subtract(b.setNode(mesh, ring[(i + 1) % ring.length]))
                        .length())
                .min()
                .orElseThrow();
        for (int node : other) {
            motion.move(a.setNode(mesh, node));
            OptionalInt twin = Arrays.stream(ring)
                    .filter(own -> b.setNode(mesh, own).subtract(a).length() <= TOLERANCE * shortest)
                    .findFirst();
            if (twin.isEmpty()) {
                return false;
            }
            nodes.put(node, twin.getAsInt());
        }
        return ring.length == other.length;
    }

    /** The boundary faces of one side, in the order of their {@link #partners}. */
    public int[] faces() {
        return faces.clone();
    }

    public int[] partners() {
        return partners.clone();
    }

    /** The node on the faces that a node of the partners is one with. */
    public int imageOf(int node) {
        return Objects.requireNonNull(nodes.get(node));
    }

    /** Turns a vector at the partners into what it is at the faces. */
    public Vector3 turn(Vector3 v) {
        return motion.turn(v);
    }

    public Vector3 turnBack(Vector3 v) {
        return motion.turnBack(v);
    }
}
