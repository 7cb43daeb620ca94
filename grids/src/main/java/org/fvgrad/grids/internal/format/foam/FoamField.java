package org.fvgrad.grids.internal.format.foam;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.DoubleList;

/** The file of a field: its values in the cells, and on those patches that state them. */
final class FoamField {
    private static final Map<String, Integer> COMPONENTS =
            Map.of("Scalar", 1, "Vector", 3, "SphericalTensor", 1, "SymmTensor", 6, "Tensor", 9);

    private final FoamFile in;
    private final Map<String, Patch> patches = new HashMap<>();
    private Optional<Tuples> cells = Optional.empty();

    /** Tuples one after another; or, if uniform, one that stands for all. */
    record Tuples(DoubleList numbers, boolean uniform) {
        double get(int tuple, int component, int components) {
            return numbers.get(uniform ? component : tuple * components + component);
        }

        boolean fits(int tuples, int components) {
            return numbers.size() == (uniform ? 1L : tuples) * components;
        }
    }

    record Patch(String type, Optional<Tuples> values) {}

    private FoamField(FoamFile in) {
        this.in = in;
        entries(-1, key -> {
            if (key.equals("boundaryField")) {
                in.expect('{');
                entries('}', this::readPatch);
            } else if (key.equals("internalField")) {
                cells = entry();
            } else {
                entry();
            }
        });
    }

    static FoamField read(Path file) {
        return FoamFile.read(file, FoamField::new);
    }

    /** How many components the field in a file has; 0 if it holds none for the cells. */
    static int components(Path file) {
        String type = FoamFile.read(file, in -> in.header("class"));
        return type.startsWith("vol") ? COMPONENTS.getOrDefault(type.replaceAll("^vol|Field.*", ""), 0) : 0;
    }

    Tuples cells(Path file) {
        return cells.orElseThrow(() -> new InputException(
                file + ": it has no internalField that is given in numbers. Name a time that the solver wrote."));
    }

    Optional<Patch> patch(String name) {
        return Optional.ofNullable(patches.get(name));
    }

    /** Hands over the key of each entry, up to and with the mark that ends them. */
    private void entries(int end, Consumer<String> entry) {
        while (in.skip() != end) {
            if (in.skip() == ';') {
                in.expect(';');
            } else if (in.skip() == '#') {
                in.skipLine();
            } else {
                String key = in.name();
                if (key.isEmpty()) {
                    in.expect(end < 0 ? ';' : '}');
                }
                entry.accept(key);
            }
        }
        if (end >= 0) {
            in.expect('}');
        }
    }

    private void readPatch(String name) {
        if (in.skip() != '{') {
            in.skipEntry();
            return;
        }
        in.expect('{');
        patches.put(name, new Patch("", Optional.empty()));
        entries('}', key -> {
            Patch known = patches.getOrDefault(name, new Patch("", Optional.empty()));
            if (key.equals("type")) {
                patches.put(name, new Patch(in.word(), known.values));
                in.skipEntry();
            } else {
                Optional<Tuples> values = entry();
                patches.put(name, key.equals("value") ? new Patch(known.type, values) : known);
            }
        });
    }

    /** Reads the rest of an entry. Even a list that is not needed is read, since it may be binary. */
    private Optional<Tuples> entry() {
        String form = Character.isLetter(in.skip()) ? in.word() : "";
        DoubleList numbers = new DoubleList();
        boolean uniform = form.equals("uniform");
        boolean given = (uniform && in.skip() != '$' && in.skip() != '#') || form.equals("nonuniform");
        if (given && uniform) {
            tuple(numbers);
        } else if (given) {
            uniform = list(numbers);
        }
        in.skipEntry();
        return given ? Optional.of(new Tuples(numbers, uniform)) : Optional.empty();
    }

    /** Returns whether the list has the short form {@code 8{0}}. */
    private boolean list(DoubleList numbers) {
        String type = Character.isLetter(in.skip()) ? in.word() : "";
        int components = COMPONENTS.entrySet().stream()
                .filter(kind -> type.equalsIgnoreCase("List<" + kind.getKey() + ">"))
                .mapToInt(Map.Entry::getValue)
                .findFirst()
                .orElse(1);
        int count = in.length("values");
        if (count >= 0 && in.skip() == '{') {
            in.expect('{');
            tuple(numbers);
            in.expect('}');
            return true;
        }
        in.items(count, in.isBinary(), () -> {
            if (in.isBinary()) {
                for (int i = 0; i < components; i++) {
                    numbers.add(in.value(true));
                }
            } else {
                tuple(numbers);
            }
        });
        return false;
    }

    private void tuple(DoubleList numbers) {
        if (in.skip() == '(') {
            in.items(-1, false, () -> numbers.add(in.value(false)));
        } else {
            numbers.add(in.value(false));
        }
    }
}
