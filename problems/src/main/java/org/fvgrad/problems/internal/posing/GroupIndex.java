package org.fvgrad.problems.internal.posing;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.internal.support.Names;

/** The boundaries or the regions of a mesh, by what a user may call them. There may be many thousands. */
final class GroupIndex {
    private final List<MeshGroup> groups;
    private final String kind;
    private final Map<String, List<MeshGroup>> byName;
    private final Map<String, List<MeshGroup>> byLooseName;
    private final Map<String, List<MeshGroup>> byNumber;

    GroupIndex(List<MeshGroup> groups, String kind) {
        this.groups = groups;
        this.kind = kind;
        byName = groups.stream().collect(Collectors.groupingBy(MeshGroup::name));
        byLooseName = groups.stream().collect(Collectors.groupingBy(group -> Names.normalise(group.name())));
        byNumber = groups.stream()
                .filter(group -> group.number().isPresent())
                .collect(Collectors.groupingBy(
                        group -> Integer.toString(group.number().getAsInt())));
    }

    /** The group of exactly this name; or else of this name in any case; or else of this number. */
    MeshGroup find(String name) {
        List<MeshGroup> found = byName.getOrDefault(
                name, byLooseName.getOrDefault(Names.normalise(name), byNumber.getOrDefault(name, List.of())));
        if (found.size() == 1) {
            return found.get(0);
        }
        if (found.size() > 1) {
            throw new InputException("'" + name + "' could be any of " + found + ". Spell it as the mesh does.");
        }
        if (groups.isEmpty()) {
            throw new InputException("The mesh names no " + kind + ", so it has no '" + name
                    + "'. Say where that is, as in where = \"x > 0.5\".");
        }
        List<String> names = groups.stream().map(MeshGroup::name).toList();
        throw new InputException(Names.unknown(kind, name, names).getMessage() + "; or add where = \"...\"."
                + (kind.equals("boundary") ? " A curve inside the domain is no boundary." : ""));
    }
}
