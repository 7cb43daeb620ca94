package org.fvgrad.grids.internal.format.gmsh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fvgrad.grids.PeriodicPair;
import org.fvgrad.grids.internal.format.gmsh.MshValues.Version;
import org.fvgrad.grids.internal.format.text.TokenStream;

/** Which entities of an MSH file are meshed as copies of which. The motion is found from the mesh, and is not read. */
final class MshPeriodic {
    private static final int AFFINE_VALUES = 16;

    private final Set<Link> links = new LinkedHashSet<>();

    private record Link(long dimension, long copy, long original) {}

    /** Reads the body of {@code $Periodic}, which in version 2 is text in binary files too. */
    void read(MshValues values) {
        if (values.binary && values.version != Version.V2) {
            readBinary(values);
        } else {
            readText(values.in);
        }
    }

    /** Versions and writers differ in what follows a link, but in all of them only its own line has three numbers. */
    private void readText(TokenStream in) {
        while (in.more() && in.peek() != '$') {
            List<String> words = new ArrayList<>(List.of(in.word()));
            while (words.size() <= 3 && in.moreOnLine()) {
                words.add(in.word());
            }
            if (words.size() == 3 && words.stream().allMatch(word -> word.matches("-?\\d{1,18}"))) {
                add(Long.parseLong(words.get(0)), Long.parseLong(words.get(1)), Long.parseLong(words.get(2)));
            }
            in.skipLine();
        }
    }

    private void readBinary(MshValues values) {
        values.startData();
        String what = "a periodic link";
        for (long left = values.tag("the number of periodic links"); left > 0; left--) {
            add(values.integer(what), values.integer(what), values.integer(what));
            long nodes = values.size(what);
            // Version 4.1 always counts the values of the motion. In 4.0, a negative count announces them.
            if (values.version == Version.V41 || nodes < 0) {
                values.skipReals(nodes < 0 ? AFFINE_VALUES : nodes, what);
                nodes = values.size(what);
            }
            for (long i = 0; i < nodes; i++) {
                values.tag(what);
                values.tag(what);
            }
        }
    }

    private void add(long dimension, long copy, long original) {
        links.add(new Link(dimension, Math.abs(copy), Math.abs(original)));
    }

    /** The pairs of groups whose entities are linked one to one, given the groups of each entity of this dimension. */
    List<PeriodicPair> pairs(int dimension, Map<Long, List<String>> groupsOfEntity) {
        Map<String, Integer> sizes = new HashMap<>();
        groupsOfEntity.values().forEach(names -> names.forEach(name -> sizes.merge(name, 1, Integer::sum)));
        Map<PeriodicPair, Integer> linked = new LinkedHashMap<>();
        links.stream().filter(link -> link.dimension == dimension).forEach(link -> {
            for (String one : groupsOfEntity.getOrDefault(link.original, List.of())) {
                for (String other : groupsOfEntity.getOrDefault(link.copy, List.of())) {
                    PeriodicPair reverse = new PeriodicPair(other, one);
                    linked.merge(linked.containsKey(reverse) ? reverse : new PeriodicPair(one, other), 1, Integer::sum);
                }
            }
        });
        return linked.entrySet().stream()
                .filter(pair -> !pair.getKey().boundary().equals(pair.getKey().partner())
                        && pair.getValue().equals(sizes.get(pair.getKey().boundary()))
                        && pair.getValue().equals(sizes.get(pair.getKey().partner())))
                .map(Map.Entry::getKey)
                .toList();
    }
}
