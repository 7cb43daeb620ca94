package org.fvgrad.validation.internal.advice;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Vector3;

/**
 * The smooth wall that a boundary face stands for. At p from the face's centre, the distance from it is
 * d = −n·p − p·Kp/2, which is constant on circles, cylinders or spheres that are concentric with the wall.
 *
 * @param normal n, which points out of the domain
 * @param curvature the rows of K, which is positive where the domain is convex
 */
record WallShape(Vector3 normal, List<Vector3> curvature) {
    /** The cosine of 30°. A wall that turns by more has a corner. */
    private static final double CORNER = 0.866;

    /** Leaves a wall flat in a direction in which it is only one face wide. */
    private static final double RIDGE = 1e-9;

    /** The shape at each boundary face. */
    static IntFunction<WallShape> of(Mesh mesh) {
        if (mesh.dimension() == 3) {
            return face -> fitted(mesh, face);
        }
        double[] kappa = curvaturesOfArcs(mesh);
        return face -> new WallShape(
                normalOf(mesh, face),
                List.of(new Vector3().set(kappa[face], 0, 0), new Vector3().set(0, kappa[face], 0), new Vector3()));
    }

    /** Kp. */
    Vector3 bend(Vector3 p, Vector3 into) {
        return into.set(
                curvature.get(0).dot(p),
                curvature.get(1).dot(p),
                curvature.get(2).dot(p));
    }

    static Vector3 normalOf(Mesh mesh, int face) {
        return unit(new Vector3().setFaceVector(mesh, mesh.boundaryCell(face), mesh.boundarySide(face)));
    }

    static IntStream nodesOf(Mesh mesh, int face) {
        int cell = mesh.boundaryCell(face);
        int side = mesh.boundarySide(face);
        return IntStream.range(0, mesh.sideNodes(cell, side)).map(i -> mesh.sideNode(cell, side, i));
    }

    /** In 2D: for each boundary face, the mean of the curvatures at its ends. */
    private static double[] curvaturesOfArcs(Mesh mesh) {
        int[] startingAt = new int[mesh.nodes()];
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            startingAt[mesh.startNode(mesh.boundarySide(face))] = face;
        }
        double[] sum = new double[mesh.boundaryFaces()];
        int[] ends = new int[sum.length];
        for (int face = 0; face < sum.length; face++) {
            int next = startingAt[mesh.endNode(mesh.boundaryCell(face), mesh.boundarySide(face))];
            Vector3 own = normalOf(mesh, face);
            Vector3 following = normalOf(mesh, next);
            double cos = own.dot(following);
            if (cos > CORNER) {
                double sin = own.x * following.y - own.y * following.x;
                double atNode = 4 * sin / (1 + cos) / (length(mesh, face) + length(mesh, next));
                sum[face] += atNode;
                sum[next] += atNode;
                ends[face]++;
                ends[next]++;
            }
        }
        Arrays.setAll(sum, face -> sum[face] / Math.max(1, ends[face]));
        return sum;
    }

    private static double length(Mesh mesh, int face) {
        return mesh.faceLength(mesh.boundaryCell(face), mesh.boundarySide(face));
    }

    /** In 3D: the paraboloid that fits the nodes nearby. A triangle's own normal is not the wall's at its centre. */
    private static WallShape fitted(Mesh mesh, int face) {
        Vector3 up = normalOf(mesh, face);
        Vector3 centre = new Vector3().setPoint(mesh, mesh.cells() + face);
        List<Vector3> nodes = nodesAround(mesh, face, up)
                .mapToObj(node -> new Vector3().setNode(mesh, node).subtract(centre))
                .toList();
        // Coordinates a·p and b·p along the wall, in which the nodes spread alike in every direction.
        Vector3 far =
                nodes.stream().max(Comparator.comparingDouble(Vector3::length)).orElseThrow();
        Vector3 b = new Vector3().setCross(up, far);
        Vector3 a = new Vector3().setCross(b, up);
        a.scale(1 / Math.sqrt(moment(nodes, a, a)));
        b.addScaled(-moment(nodes, a, b), a);
        b.scale(1 / Math.sqrt(moment(nodes, b, b)));

        double[] c = fitHeights(nodes, a, b, up);
        Vector3 normal = unit(new Vector3().set(up).addScaled(-c[1], a).addScaled(-c[2], b));
        double aa = -2 * c[3];
        double ab = -Math.sqrt(2) * c[4];
        double bb = -2 * c[5];
        // Across the wall, K takes the principal curvature that is the larger in size.
        double mean = (aa * a.dot(a) + 2 * ab * a.dot(b) + bb * b.dot(b)) / 2;
        double product = (aa * bb - ab * ab) * (a.dot(a) * b.dot(b) - a.dot(b) * a.dot(b));
        double across = mean + Math.copySign(Math.sqrt(Math.max(0, mean * mean - product)), mean);
        List<Vector3> rows = IntStream.range(0, 3)
                .mapToObj(i -> new Vector3().set(i == 0 ? 1 : 0, i == 1 ? 1 : 0, i == 2 ? 1 : 0))
                .map(axis -> new Vector3()
                        .setScaled(across * normal.dot(axis), normal)
                        .addScaled(aa * a.dot(axis) + ab * b.dot(axis), a)
                        .addScaled(ab * a.dot(axis) + bb * b.dot(axis), b))
                .toList();
        return new WallShape(normal, rows);
    }

    /** The nodes of the boundary faces that touch this one, and lie round no corner. */
    private static IntStream nodesAround(Mesh mesh, int face, Vector3 normal) {
        int[] own = nodesOf(mesh, face).sorted().toArray();
        return Arrays.stream(own)
                .flatMap(node -> IntStream.range(0, mesh.cellsAtNode(node)).map(i -> mesh.cellAtNode(node, i)))
                .flatMap(cell -> IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell + 1)))
                .map(side -> mesh.across(side) - mesh.cells())
                .filter(other -> other >= 0)
                .distinct()
                .filter(other -> normalOf(mesh, other).dot(normal) > CORNER
                        && nodesOf(mesh, other).anyMatch(node -> Arrays.binarySearch(own, node) >= 0))
                .flatMap(other -> nodesOf(mesh, other))
                .distinct();
    }

    private static double moment(List<Vector3> nodes, Vector3 one, Vector3 other) {
        return nodes.stream().mapToDouble(p -> p.dot(one) * p.dot(other)).sum() / nodes.size();
    }

    /** The factors of 1, u, v, u², √2 uv and v² that fit the nodes' heights in least squares. */
    private static double[] fitHeights(List<Vector3> nodes, Vector3 a, Vector3 b, Vector3 up) {
        int terms = 6;
        double[][] system = new double[terms][terms + 1];
        for (Vector3 p : nodes) {
            double u = p.dot(a);
            double v = p.dot(b);
            double[] row = {1, u, v, u * u, Math.sqrt(2) * u * v, v * v, p.dot(up)};
            for (int i = 0; i < terms; i++) {
                addScaled(system[i], row[i], row);
            }
        }
        for (int i = 0; i < terms; i++) {
            system[i][i] += i < 3 ? 0 : RIDGE;
            for (int other = 0; other < terms; other++) {
                if (other != i) {
                    addScaled(system[other], -system[other][i] / system[i][i], system[i]);
                }
            }
        }
        return IntStream.range(0, terms)
                .mapToDouble(i -> system[i][terms] / system[i][i])
                .toArray();
    }

    private static void addScaled(double[] row, double factor, double[] other) {
        for (int j = 0; j < row.length; j++) {
            row[j] += factor * other[j];
        }
    }

    private static Vector3 unit(Vector3 vector) {
        return vector.scale(1 / vector.length());
    }
}
