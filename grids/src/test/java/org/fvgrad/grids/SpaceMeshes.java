package org.fvgrad.grids;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.shape.Fan;
import org.fvgrad.grids.internal.support.Vector3;

/** Small 3D meshes for tests, and what must hold on each. */
public final class SpaceMeshes {
    private SpaceMeshes() {}

    /** The 3D families that need no outside program. */
    public static List<GridFamily> generated() {
        return GridFamily.all3d().stream()
                .filter(family -> !family.equals(GridFamily.GMSH_3D))
                .toList();
    }

    /** A builder from the coordinates x0, y0, z0, x1 and so on. */
    public static PolyhedralMeshBuilder of(double... xyz) {
        double[][] axes = new double[3][xyz.length / 3];
        for (int i = 0; i < xyz.length; i++) {
            axes[i % 3][i / 3] = xyz[i];
        }
        return Mesh.builder(axes[0], axes[1], axes[2]);
    }

    /** Hexahedra from boxes {x0, x1, y0, y1, z0, z1}. Their corners at one place are one node, unless they are to be apart. */
    public static PolyhedralMeshBuilder boxes(boolean apart, UnaryOperator<Vector3> move, List<double[]> boxes) {
        Map<List<Double>, Integer> nodes = new LinkedHashMap<>();
        int[][] cells = new int[boxes.size()][8];
        for (int cell = 0; cell < cells.length; cell++) {
            double[] box = boxes.get(cell);
            for (int c = 0; c < 8; c++) {
                List<Double> key = List.of(
                        box[(c + 1) / 2 % 2], box[2 + c / 2 % 2], box[4 + c / 4], apart && cell == 0 ? 1.0 : 0.0);
                cells[cell][c] = nodes.computeIfAbsent(key, unseen -> nodes.size());
            }
        }
        return of(nodes.keySet().stream()
                        .map(key -> move.apply(new Vector3().set(key.get(0), key.get(1), key.get(2))))
                        .flatMapToDouble(p -> DoubleStream.of(p.x, p.y, p.z))
                        .toArray())
                .cells(cells);
    }

    /** A rotation about an oblique axis, then a scaling and a shift. */
    public static UnaryOperator<Vector3> motion(double angle, double scale, double shift) {
        Vector3 axis = new Vector3().set(2, -3, 6).scale(1.0 / 7);
        return p -> new Vector3()
                .setCross(axis, p)
                .scale(Math.sin(angle))
                .addScaled(Math.cos(angle), p)
                .addScaled(axis.dot(p) * (1 - Math.cos(angle)), axis)
                .scale(scale)
                .addScaled(shift, new Vector3().set(1, -0.5, 0.3));
    }

    public static int[] shuffled(int count, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(order, random);
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    public static int[] ring(Mesh mesh, int cell, int side) {
        return IntStream.range(0, mesh.sideNodes(cell, side))
                .map(i -> mesh.sideNode(cell, side, i))
                .toArray();
    }

    /** The cells in another order and moved, as general polyhedra, with their nodes, faces and rings mixed up. */
    public static Mesh scrambled(Mesh mesh, int[] order, UnaryOperator<Vector3> move, Random random) {
        int[] renamed = shuffled(mesh.nodes(), random);
        double[][] axes = new double[3][mesh.nodes()];
        for (int node = 0; node < mesh.nodes(); node++) {
            Vector3 p = move.apply(new Vector3().setNode(mesh, node));
            axes[0][renamed[node]] = p.x;
            axes[1][renamed[node]] = p.y;
            axes[2][renamed[node]] = p.z;
        }
        PolyhedralMeshBuilder builder = Mesh.builder(axes[0], axes[1], axes[2]);
        for (int cell : order) {
            builder.polyhedron(Arrays.stream(shuffled(mesh.firstSide(cell + 1) - mesh.firstSide(cell), random))
                    .mapToObj(side -> {
                        int[] ring = ring(mesh, cell, mesh.firstSide(cell) + side);
                        int start = random.nextInt(ring.length);
                        int step = random.nextBoolean() ? 1 : ring.length - 1;
                        return IntStream.range(0, ring.length)
                                .map(i -> renamed[ring[(start + i * step) % ring.length]])
                                .toArray();
                    })
                    .toArray(int[][]::new));
        }
        return builder.build();
    }

    /** Every cell is closed and has the volume that the divergence theorem gives, and neighbours agree on their faces. */
    public static void assertSound(Mesh mesh) {
        Vector3 s = new Vector3();
        Vector3 p = new Vector3();
        Fan fan = new Fan();
        for (int cell = 0; cell < mesh.cells(); cell++) {
            Vector3 sum = new Vector3();
            Vector3 centre = new Vector3().setPoint(mesh, cell);
            double area = 0;
            double flux = 0;
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                sum.addScaled(1, s.setFaceVector(mesh, cell, side));
                area += mesh.faceArea(cell, side);
                fan.load(mesh, cell, side);
                for (int t = 0; t < fan.triangles(); t++) {
                    fan.select(t);
                    flux += fan.centroid(p)
                            .addScaled(1, fan.origin)
                            .subtract(centre)
                            .dot(fan.s);
                }
                if (mesh.across(side) < mesh.cells() && !hasTwin(mesh, cell, side)) {
                    throw new AssertionError("The neighbour lacks side " + side + " of " + mesh.describe(cell));
                }
            }
            if (!(sum.length() < 1e-12 * area && Math.abs(flux / 3 / mesh.volume(cell) - 1) < 1e-7 && flux > 0)) {
                throw new AssertionError(
                        mesh.describe(cell) + " is open by " + sum.length() + ", or has the volume " + flux / 3);
            }
        }
    }

    private static boolean hasTwin(Mesh mesh, int cell, int side) {
        int other = mesh.across(side);
        return IntStream.range(mesh.firstSide(other), mesh.firstSide(other + 1))
                .anyMatch(twin -> mesh.across(twin) == cell
                        && mesh.faceY(other, twin) == mesh.faceY(cell, side)
                        && mesh.faceVectorZ(other, twin) == -mesh.faceVectorZ(cell, side)
                        && mesh.sideNode(other, twin, 1) == mesh.sideNode(cell, side, mesh.sideNodes(cell, side) - 1));
    }

    public static double boundaryArea(Mesh mesh) {
        return IntStream.range(0, mesh.boundaryFaces())
                .mapToDouble(face -> mesh.faceArea(mesh.boundaryCell(face), mesh.boundarySide(face)))
                .sum();
    }
}
