package org.fvgrad.problems.internal.casefile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.Tape;
import org.fvgrad.problems.internal.posing.Condition;
import org.fvgrad.problems.internal.posing.DiffusivityFormula;
import org.fvgrad.problems.internal.posing.FlowFormula;
import org.fvgrad.problems.internal.posing.Selector;
import org.fvgrad.problems.internal.posing.Statement;
import org.fvgrad.problems.internal.posing.Statement.Boundary;
import org.fvgrad.problems.internal.posing.Statement.ProbePoint;
import org.fvgrad.problems.internal.posing.Statement.Region;
import org.fvgrad.problems.internal.posing.Statement.Terms;
import org.jspecify.annotations.Nullable;

/** Turns the text of a case file into a {@link Statement}. Whatever can be refused without a mesh is refused here. */
public final class CaseReader {
    /** The newest version of the format. A file without a version is of the first. */
    private static final int FORMAT = 1;

    private static final int MOST_DEFINITIONS = 1000;
    private static final List<String> SECTIONS = List.of(
            "grid",
            "define",
            "equation",
            "region",
            "boundary",
            "default-boundary",
            "numerics",
            "output",
            "title",
            "format");
    private static final List<String> TERMS = List.of("diffusivity", "source", "reaction");
    private static final List<String> FLOWS = List.of("velocity", "stream-function");
    private static final List<String> CONDITIONS =
            List.of("value", "flux-in", "total-flux-in", "normal-gradient", "transfer");

    private final Map<String, Tape> definitions = new LinkedHashMap<>();
    private final String text;
    private final Path file;
    private final Entry root;
    private @Nullable Formula exact;

    public CaseReader(String shownName, String text, Path file) {
        this.text = text;
        this.file = file;
        root = Entry.root(shownName, TomlText.parse(shownName, text), definitions);
    }

    public Statement read() {
        checkFormat();
        root.allow(SECTIONS);
        entriesOf("define").forEach(this::define);
        Entry equation = root.find("equation");
        Terms terms = new Terms(null, null, null, null);
        FlowFormula flow = FlowFormula.NONE;
        if (equation != null) {
            equation.allow(join(join(TERMS, FLOWS), List.of("exact")));
            exact = equation.read("exact", Entry::formula);
            terms = terms(equation);
            flow = flow(equation.oneOf(FLOWS));
        }
        OptionsReader options = new OptionsReader(root.find("grid"), root.find("numerics"));
        return new Statement(
                Objects.requireNonNullElse(root.read("title", Entry::text), "a case file"),
                text,
                root.origin(),
                terms,
                flow,
                exact,
                named("region", this::region),
                named("boundary", this::boundary),
                root.read("default-boundary", table -> condition(table.allow(join(CONDITIONS, List.of("ambient"))))),
                Objects.requireNonNullElse(root.read("output", CaseReader::probes), List.of()),
                root.read("grid", table -> GridReader.read(table, file, options.gridOptions())),
                options.asText());
    }

    private void checkFormat() {
        Entry format = root.find("format");
        if (format != null && format.wholeNumber(1) > FORMAT) {
            throw format.error("The case is in format " + format.text() + ", and this fvgrad reads up to format "
                    + FORMAT + ". Use a newer fvgrad.");
        }
    }

    /** To TOML, [Boundary.a] and [boundary.b] are parts of two tables; here they are of one. */
    private List<Entry> entriesOf(String section) {
        return root.entries().stream()
                .filter(table -> Names.normalise(table.key).equals(section))
                .flatMap(table -> table.entries().stream())
                .toList();
    }

    private void define(Entry entry) {
        String name = entry.key.toLowerCase(Locale.ROOT);
        if (!name.matches("\\p{L}[\\p{L}\\d_]*")) {
            throw entry.error("A name is a letter followed by letters, digits or _.");
        }
        if (Tape.isReserved(name) || definitions.containsKey(name) || name.equals("exact")) {
            throw entry.error("'" + name + "' already has a meaning, and names ignore case. Choose another.");
        }
        if (name.equals("z") && definitions.values().stream().anyMatch(Tape::usesZ)) {
            throw entry.error(
                    "A definition above takes z for the coordinate. Define z before it, or choose another name.");
        }
        if (definitions.size() == MOST_DEFINITIONS) {
            throw entry.error("A case is limited to " + MOST_DEFINITIONS + " definitions.");
        }
        definitions.put(name, entry.formula().tape());
    }

    private Terms terms(Entry table) {
        return new Terms(
                table.read("diffusivity", entry -> diffusivity(entry).checkedIfConstant()),
                table.read("source", Entry::formula),
                table.read("reaction", Entry::formula),
                table.read(
                        "value",
                        entry -> Optional.ofNullable(givenOrDerived(entry)).orElse(exact)));
    }

    private static DiffusivityFormula diffusivity(Entry entry) {
        if (!entry.isList()) {
            return DiffusivityFormula.isotropic(entry.formula());
        }
        String form = "one value, or a tensor: [[xx, xy], [xy, yy]], or three rows of three in 3D";
        List<Entry> rows = entry.components(form);
        return new DiffusivityFormula(
                rows.stream().map(row -> formulas(row.list(form, rows.size()))).toList(), entry.origin());
    }

    private static List<Formula> formulas(List<Entry> entries) {
        return entries.stream().map(Entry::formula).toList();
    }

    private static FlowFormula flow(@Nullable Entry entry) {
        if (entry == null) {
            return FlowFormula.NONE;
        }
        if (!Names.normalise(entry.key).equals("velocity")) {
            return new FlowFormula.StreamFunction(entry.formula());
        }
        return new FlowFormula.Velocity(formulas(entry.components("[u, v] or [u, v, w]")));
    }

    private <T> List<T> named(String section, Function<Entry, T> reader) {
        List<T> parts = new ArrayList<>();
        for (Entry entry : entriesOf(section)) {
            if (!entry.isTable()) {
                throw entry.error("The heading needs a name: [" + section + ".NAME], with its keys below.");
            }
            parts.add(reader.apply(entry));
        }
        return List.copyOf(parts);
    }

    private Region region(Entry table) {
        Terms terms = terms(table.allow(join(TERMS, List.of("value", "where"))));
        if (terms.diffusivity() == null
                && terms.source() == null
                && terms.reaction() == null
                && terms.value() == null) {
            throw table.error("The region sets nothing. Give one or more of: " + String.join(", ", TERMS) + ", value.");
        }
        return new Region(selector(table), terms);
    }

    private Boundary boundary(Entry table) {
        table.allow(join(CONDITIONS, List.of("ambient", "where")));
        return new Boundary(selector(table), condition(table));
    }

    private static Selector selector(Entry table) {
        return new Selector(table.key, table.read("where", Entry::formula), table.origin());
    }

    private Condition condition(Entry table) {
        Entry entry = table.oneOf(CONDITIONS);
        Entry ambient = table.find("ambient");
        if (entry == null) {
            if (exact != null && ambient == null) {
                return Condition.EXACT_VALUE;
            }
            throw table.error("No condition is given. Choose from: " + String.join(", ", CONDITIONS) + ".");
        }
        Condition.Kind kind = Names.parse("condition", entry.key, Condition.Kind.class);
        if (kind != Condition.Kind.TRANSFER) {
            if (ambient != null) {
                throw ambient.error("'ambient' goes only with 'transfer'.");
            }
            return new Condition(kind, givenOrDerived(entry), Formula.ZERO);
        }
        if (ambient == null && exact == null) {
            throw entry.error("'transfer' needs 'ambient' too: the flux out is transfer * (phi - ambient).");
        }
        return new Condition(kind, ambient == null ? null : givenOrDerived(ambient), entry.formula());
    }

    private @Nullable Formula givenOrDerived(Entry entry) {
        if (!entry.is("exact")) {
            return entry.formula();
        }
        if (exact == null) {
            throw entry.error("There is no exact solution to derive this from. Give 'exact' under [equation].");
        }
        return null;
    }

    private static List<ProbePoint> probes(Entry output) {
        String form = "a list of points, such as [[0.5, 0.25], [1, 0]]";
        Entry probes = output.allow(List.of("probes")).find("probes");
        List<ProbePoint> points = new ArrayList<>();
        Set<List<Double>> seen = new HashSet<>();
        for (Entry probe : probes == null ? List.<Entry>of() : probes.list(form)) {
            List<Double> position =
                    probe.components(form).stream().map(Entry::number).toList();
            if (seen.add(position)) {
                points.add(new ProbePoint(
                        position.size(),
                        position.get(0),
                        position.get(1),
                        position.size() == 3 ? position.get(2) : 0,
                        probe.origin()));
            }
        }
        return List.copyOf(points);
    }

    static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
