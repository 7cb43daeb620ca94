package org.fvgrad.problems.internal.posing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.InputPlace;
import org.jspecify.annotations.Nullable;

/** Picks cells or boundary faces: those whose centres meet a condition, or else the mesh's group of this name. */
public record Selector(String name, @Nullable Formula where, InputPlace origin) {
    BitSet cells(Mesh mesh) {
        return where == null ? members(mesh.regions(), "region") : matches(where, mesh, 0, mesh.cells(), "cell");
    }

    BitSet faces(Mesh mesh) {
        return where == null
                ? members(mesh.boundaries(), "boundary")
                : matches(where, mesh, mesh.cells(), mesh.boundaryFaces(), "boundary face");
    }

    private BitSet members(List<MeshGroup> groups, String kind) {
        List<Predicate<MeshGroup>> tests = List.of(
                group -> group.name().equals(name),
                group -> Names.normalise(group.name()).equals(Names.normalise(name)),
                group -> group.number().stream().anyMatch(n -> name.equals(Integer.toString(n))));
        for (Predicate<MeshGroup> test : tests) {
            List<MeshGroup> found = groups.stream().filter(test).toList();
            if (found.size() > 1) {
                throw origin.error("'" + name + "' could be any of " + found + ". Spell it as the mesh does.");
            }
            if (found.size() == 1) {
                BitSet members = new BitSet();
                found.get(0).members().forEach(members::set);
                return members;
            }
        }
        if (groups.isEmpty()) {
            throw origin.error("The mesh names no " + kind + ", so it has no '" + name
                    + "'. Say where that is, as in where = \"x > 0.5\".");
        }
        List<String> names = new ArrayList<>();
        groups.forEach(group -> names.add(group.name()));
        throw origin.error(Names.unknown(kind, name, names).getMessage() + "; or add where = \"...\"."
                + (kind.equals("boundary") ? " A curve inside the domain is no boundary." : ""));
    }

    private static BitSet matches(Formula where, Mesh mesh, int firstPoint, int count, String kind) {
        BitSet members = new BitSet(count);
        for (int member = 0; member < count; member++) {
            if (where.at(mesh, firstPoint + member) != 0) {
                members.set(member);
            }
        }
        if (members.isEmpty()) {
            throw where.origin()
                    .error("'" + where + "' matches no " + kind + ".\nTheir centres lie within "
                            + bounds(mesh, firstPoint, count) + ". Compare with a margin, as in abs(x - 1) < 1e-9.");
        }
        return members;
    }

    private static String bounds(Mesh mesh, int firstPoint, int count) {
        double[] low = {mesh.x(firstPoint), mesh.y(firstPoint)};
        double[] high = low.clone();
        for (int point = firstPoint; point < firstPoint + count; point++) {
            low[0] = Math.min(low[0], mesh.x(point));
            low[1] = Math.min(low[1], mesh.y(point));
            high[0] = Math.max(high[0], mesh.x(point));
            high[1] = Math.max(high[1], mesh.y(point));
        }
        return Numbers.position(low[0], low[1]) + " to " + Numbers.position(high[0], high[1]);
    }
}
