package org.fvgrad.grids.internal.format.foam;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fvgrad.grids.SymmetryAxis;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.mesh.RawMesh.Group;
import org.fvgrad.grids.internal.support.DoubleList;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.Vector3;

/** One layer of cells between two half-planes that meet in a line along x, y or z. It stands for an axisymmetric 2D mesh. */
final class Wedge {
    /** A point may be off its half-plane by this part of the wedge's angle, since corners are typed with few digits. */
    private static final double ON_PLANE = 0.02;

    /** A point is on the axis within this part of the greatest radius. */
    private static final double ON_AXIS = 1e-9;

    /** The line is taken as the coordinate axis, if that fits and is within this part of the greatest radius. */
    private static final double CENTRED = 1e-3;

    private final PolyMesh mesh;
    private final Vector3 centre;
    private final BitSet covers;
    private final int along;

    /** The other two axes: the one that the wedge reaches out along, and the one that it is thin along. */
    private final int radial;

    private final int thin;
    private final boolean reachesBack;
    private final double[] radii;
    private final BitSet back = new BitSet();
    private final int[] backFaces;

    /** How far the points are off the two half-planes, as a part of the angle between them. */
    private final double misfit;

    private Wedge(PolyMesh mesh, BitSet covers, int along, Vector3 centre) {
        this.centre = centre;
        this.mesh = mesh;
        this.covers = covers;
        this.along = along;
        double[] u = mesh.draft.axes.get((along + 1) % 3).toArray();
        double[] v = mesh.draft.axes.get((along + 2) % 3).toArray();
        Arrays.setAll(u, point -> u[point] - centre.x);
        Arrays.setAll(v, point -> v[point] - centre.y);
        double middleU = Arrays.stream(u).sum();
        double middleV = Arrays.stream(v).sum();
        radial = (along + (Math.abs(middleU) >= Math.abs(middleV) ? 1 : 2)) % 3;
        thin = 3 - along - radial;
        reachesBack = (radial == (along + 1) % 3 ? middleU : middleV) < 0;
        radii = new double[u.length];
        Arrays.setAll(radii, point -> StrictMath.hypot(u[point], v[point]));
        double least = ON_AXIS * Arrays.stream(radii).max().orElse(0);
        Arrays.setAll(radii, point -> radii[point] <= least ? 0 : radii[point]);
        double[] angles = new double[u.length];
        Arrays.setAll(
                angles,
                point -> StrictMath.atan2(
                        middleU * v[point] - middleV * u[point], middleU * u[point] + middleV * v[point]));
        backFaces = covers.stream()
                .filter(face -> offAxis(face).allMatch(point -> angles[point] < 0))
                .boxed()
                .sorted(Comparator.comparingInt(face -> mesh.owner[face]))
                .mapToInt(Integer::intValue)
                .toArray();
        BitSet front = (BitSet) covers.clone();
        for (int face : backFaces) {
            front.clear(face);
            Arrays.stream(mesh.faces.row(face)).forEach(back::set);
        }
        DoubleSummaryStatistics behind = Arrays.stream(backFaces)
                .flatMap(this::offAxis)
                .mapToDouble(point -> angles[point])
                .summaryStatistics();
        DoubleSummaryStatistics ahead = front.stream()
                .flatMap(this::offAxis)
                .mapToDouble(point -> angles[point])
                .summaryStatistics();
        misfit = behind.getCount() == 0 || ahead.getCount() == 0
                ? Double.POSITIVE_INFINITY
                : Math.max(behind.getMax() - behind.getMin(), ahead.getMax() - ahead.getMin())
                        / (ahead.getMax() - behind.getMin());
    }

    /** The wedge that a mesh is, if it is one. */
    static Optional<Wedge> of(PolyMesh mesh) {
        BitSet covers = new BitSet();
        mesh.ofType("wedge").forEach(patch -> covers.set(patch.from(), patch.to()));
        return IntStream.range(0, covers.isEmpty() ? 0 : 3)
                .mapToObj(axis -> about(mesh, covers, axis))
                .filter(Wedge::fits)
                .min(Comparator.comparingDouble(wedge -> wedge.misfit));
    }

    private static Wedge about(PolyMesh mesh, BitSet covers, int along) {
        Vector3 centre = meetingOfSides(mesh, covers, along);
        Wedge centred = new Wedge(mesh, covers, along, new Vector3());
        return centred.fits()
                        && centre.length()
                                <= CENTRED * Arrays.stream(centred.radii).max().orElseThrow()
                ? centred
                : new Wedge(mesh, covers, along, centre);
    }

    /** Where the two sides meet, in the coordinates that follow {@code along} in turn. Not finite if they do not. */
    private static Vector3 meetingOfSides(PolyMesh mesh, BitSet covers, int along) {
        DoubleList u = mesh.draft.axes.get((along + 1) % 3);
        DoubleList v = mesh.draft.axes.get((along + 2) % 3);
        DoubleList w = mesh.draft.axes.get(along);
        Vector3[] normals = {new Vector3(), new Vector3()};
        BitSet[] points = {new BitSet(), new BitSet()};
        for (int face : covers.stream().toArray()) {
            Vector3 normal = new Vector3();
            for (int i = 0; i < mesh.faces.size(face); i++) {
                int a = mesh.faces.get(face, i);
                int b = mesh.faces.next(face, i);
                normal.x += (v.get(a) + v.get(b)) * (w.get(b) - w.get(a));
                normal.y -= (u.get(a) + u.get(b)) * (w.get(b) - w.get(a));
            }
            int side = normal.x * normals[0].x + normal.y * normals[0].y >= 0 ? 0 : 1;
            normals[side].addScaled(1, normal);
            Arrays.stream(mesh.faces.row(face)).forEach(points[side]::set);
        }
        int shared = points[0].stream().filter(points[1]::get).findFirst().orElse(-1);
        if (shared >= 0) {
            return new Vector3().set(u.get(shared), v.get(shared), 0);
        }
        double[] levels = new double[2];
        Arrays.setAll(
                levels,
                side -> points[side].stream()
                        .mapToDouble(point -> normals[side].x * u.get(point) + normals[side].y * v.get(point))
                        .average()
                        .orElse(Double.NaN));
        double determinant = normals[0].x * normals[1].y - normals[0].y * normals[1].x;
        return new Vector3()
                .set(
                        (levels[0] * normals[1].y - levels[1] * normals[0].y) / determinant,
                        (normals[0].x * levels[1] - normals[1].x * levels[0]) / determinant,
                        0);
    }

    private boolean fits() {
        return misfit >= 0 && misfit <= ON_PLANE && isOneLayer();
    }

    private IntStream offAxis(int face) {
        return Arrays.stream(mesh.faces.row(face)).filter(point -> radii[point] > 0);
    }

    private boolean isOneLayer() {
        return covers.cardinality() == 2 * backFaces.length
                && Arrays.stream(mesh.owner).allMatch(cell -> cell < backFaces.length)
                && IntStream.range(0, backFaces.length).allMatch(cell -> mesh.owner[backFaces[cell]] == cell);
    }

    /** The two axes that are left keep their order. */
    SymmetryAxis axis() {
        return along < radial ? SymmetryAxis.X : SymmetryAxis.Y;
    }

    /** The radial axis, if the wedge lies on its negative side; otherwise -1. */
    int reversedAxis() {
        return reachesBack ? radial : -1;
    }

    /** The back of the wedge, turned into the plane. Its edges on the axis are the boundary {@code axis}. */
    RawMesh flatten() {
        char name = "xyz".charAt(along);
        String shift = centre.length() == 0
                ? ""
                : " moved to " + "yzx".charAt(along) + " = " + Numbers.brief(centre.x) + ", " + "zxy".charAt(along)
                        + " = " + Numbers.brief(centre.y);
        String radius = "the distance from that axis";
        mesh.draft.note(
                "it is a wedge about its " + name + " axis" + shift + ", and is read as an axisymmetric 2D mesh: "
                        + (along < radial
                                ? "its " + name + " is x, and " + radius + " is y."
                                : radius + " is x, and its " + name + " is y."));
        DoubleList distances = new DoubleList(radii.length);
        Arrays.stream(radii).forEach(distances::add);
        mesh.draft.axes.set(radial, distances);
        Group axis = new Group("axis");
        for (int face : backFaces) {
            for (int i = 0; i < mesh.faces.size(face); i++) {
                int[] ends = {mesh.faces.get(face, i), mesh.faces.next(face, i)};
                if (radii[ends[0]] == 0 && radii[ends[1]] == 0) {
                    axis.items().addAll(ends);
                }
            }
        }
        mesh.draft.boundaries.add(axis);
        return new BackPlane(mesh, back::get)
                .cellsOf(
                        backFaces,
                        thin,
                        face -> covers.get(face) || offAxis(face).findAny().isEmpty());
    }
}
