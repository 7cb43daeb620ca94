package org.fvgrad.grids.internal.format.vtk;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.mesh.RawMesh.Group;
import org.fvgrad.grids.internal.support.IntList;

/** Makes regions and boundaries of the cell arrays that hold labels, since VTK has no groups of its own. */
final class Labels {
    /** What mesh generators and solvers call their labels: in lower case, and with only the letters. */
    private static final Pattern KNOWN = Pattern.compile(
            "(attribute|material|mat|region|zone|cellzone|subdomain|marker|label|tag|celltag|cellentity|gmshphysical|meditref|elementblock)(id)?s?");

    /** Arrays that count the cells, or say which process had them. */
    private static final Pattern BOOKKEEPING = Pattern.compile(
            "vtk.*|.*boundingentities|.*(global|pedigree|original).*ids?(cells)?|(cell|element|proc|process|processor)?ids?");

    /** An array of an unknown name with more values than this holds no labels. */
    private static final int MOST_LABELS = 1000;

    private static final int MOST_ARRAYS = 16;

    private final IntList faceElements = new IntList();

    /** Each face as the items of a boundary. */
    private final List<int[]> faces = new ArrayList<>();

    void addFace(int element, int[] nodes, int dimension) {
        faceElements.add(element);
        faces.add(
                dimension == 2
                        ? nodes
                        : IntStream.concat(IntStream.of(nodes.length), IntStream.of(nodes))
                                .toArray());
    }

    /** The first array's groups go by their numbers, and the others' as {@code array=number}. Known names come first. */
    void name(List<DataArray> arrays, Draft draft) {
        List<DataArray> scalars =
                arrays.stream().filter(array -> array.components() == 1).toList();
        List<DataArray> labels = new ArrayList<>();
        for (DataArray array : scalars) {
            if (isMask(array)) {
                int[] cells = IntStream.range(0, draft.cellCount())
                        .filter(cell -> array.get(draft.marks.get(cell)) == 1)
                        .toArray();
                draft.regions.add(new Group(array.name().substring(VtuWriter.REGION.length()), cells));
            } else if (matches(KNOWN, array) && isWhole(array)) {
                labels.add(array);
            }
        }
        scalars.stream()
                .filter(array -> array.type().isInteger())
                .filter(array -> !matches(KNOWN, array) && !matches(BOOKKEEPING, array) && isWhole(array))
                .filter(array -> IntStream.range(0, array.size())
                                .mapToDouble(array::get)
                                .distinct()
                                .limit(MOST_LABELS + 1)
                                .count()
                        <= MOST_LABELS)
                .forEach(labels::add);
        for (int i = 0; i < Math.min(labels.size(), MOST_ARRAYS); i++) {
            DataArray array = labels.get(i);
            draft.regions.addAll(groups(array, i == 0, draft.marks, IntList::add));
            draft.boundaries.addAll(
                    groups(array, i == 0, faceElements, (items, face) -> items.addAll(faces.get(face))));
        }
    }

    private static boolean matches(Pattern names, DataArray array) {
        return names.matcher(array.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""))
                .matches();
    }

    private static boolean isWhole(DataArray array) {
        return IntStream.range(0, array.size()).allMatch(at -> array.get(at) == (int) array.get(at));
    }

    /** Whether it is a region as {@link VtuWriter} writes one. */
    private static boolean isMask(DataArray array) {
        return array.name().startsWith(VtuWriter.REGION)
                && !array.type().isInteger()
                && IntStream.range(0, array.size()).allMatch(at -> array.get(at) == 0 || array.get(at) == 1);
    }

    private static List<Group> groups(DataArray array, boolean first, IntList elements, ObjIntConsumer<IntList> add) {
        Map<Integer, Group> groups = new TreeMap<>();
        for (int i = 0; i < elements.size(); i++) {
            Group group = groups.computeIfAbsent(
                    (int) array.get(elements.get(i)),
                    label -> first
                            ? new Group(label.toString(), OptionalInt.of(label), new IntList())
                            : new Group(array.name() + "=" + label));
            add.accept(group.items(), i);
        }
        return List.copyOf(groups.values());
    }
}
