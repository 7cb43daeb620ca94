package org.fvgrad.fvm.internal.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Vector3;

/** Sorts the cells that meet at a face, an edge or a node by the side of the contacts that they are on. */
final class ContactSides {
    private ContactSides() {}

    /** The sides round what these cells have in common: first that of lower x, or else y, or else z. */
    static List<Set<Integer>> round(Mesh mesh, int[] cells, Set<Integer> contacts) {
        Set<Integer> shared = vertices(mesh, cells[0]);
        Arrays.stream(cells).forEach(cell -> shared.retainAll(vertices(mesh, cell)));
        Set<Integer> waiting = Arrays.stream(cells).boxed().collect(Collectors.toCollection(TreeSet::new));
        shared.stream()
                .findFirst()
                .ifPresent(node -> IntStream.range(0, mesh.cellsAtNode(node))
                        .map(i -> mesh.cellAtNode(node, i))
                        .filter(cell -> vertices(mesh, cell).containsAll(shared))
                        .forEach(waiting::add));
        List<Set<Integer>> sides = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Set<Integer> side = new TreeSet<>();
            flood(mesh, waiting.iterator().next(), contacts, waiting, side);
            sides.add(side);
        }
        IntFunction<Comparator<Set<Integer>>> along = axis -> Comparator.comparingLong(
                side -> Math.round(away(mesh, side, contacts).component(axis)));
        sides.sort(along.apply(0).thenComparing(along.apply(1)).thenComparing(along.apply(2)));
        return sides;
    }

    private static Set<Integer> vertices(Mesh mesh, int cell) {
        return IntStream.range(0, mesh.vertices(cell))
                .mapToObj(i -> mesh.vertex(cell, i))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static void flood(Mesh mesh, int cell, Set<Integer> contacts, Set<Integer> waiting, Set<Integer> side) {
        if (waiting.remove(cell)) {
            side.add(cell);
            IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell + 1))
                    .filter(face -> !contacts.contains(face))
                    .forEach(face -> flood(mesh, mesh.across(face), contacts, waiting, side));
        }
    }

    /** The unit vector from the contacts into a side. */
    private static Vector3 away(Mesh mesh, Set<Integer> side, Set<Integer> contacts) {
        Vector3 sum = new Vector3();
        for (int cell : side) {
            IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell + 1))
                    .filter(contacts::contains)
                    .forEach(face -> sum.subtract(new Vector3().setFaceVector(mesh, cell, face)));
        }
        return sum.length() == 0 ? sum : sum.scale(1 / sum.length());
    }
}
