package org.fvgrad.problems.internal.casefile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fvgrad.grids.SymmetryAxis;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.Tape;
import org.fvgrad.problems.internal.posing.Condition;
import org.fvgrad.problems.internal.posing.DiffusivityFormula;
import org.fvgrad.problems.internal.posing.FlowFormula;
import org.fvgrad.problems.internal.posing.Selector;
import org.fvgrad.problems.internal.posing.Statement;
import org.fvgrad.problems.internal.posing.Statement.Boundary;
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
            "contact",
            "time",
            "numerics",
            "output",
            "title",
            "format");
    private static final List<String> TERMS = List.of("diffusivity", "source", "reaction", "capacity");
    private static final List<String> FLOWS = List.of("velocity", "stream-function");
    private static final List<String> CONDITIONS =
            List.of("value", "flux-in", "total-flux-in", "normal-gradient", "transfer", "periodic");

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
        Terms terms = new Terms(null, null, null, null, null);
        FlowFormula flow = FlowFormula.NONE;
        if (equation != null) {
            equation.allow(join(join(TERMS, FLOWS), List.of("exact")));
            exact = equation.read("exact", entry -> entry.formula().withoutPhi());
            terms = terms(equation);
            flow = flow(equation.oneOf(FLOWS));
        }
        OptionsReader options = new OptionsReader(root.find("grid"), root.find("numerics"));
        Entry output = root.read("output", table -> table.allow(OutputReader.KEYS));
        List<Statement.Contact> contacts = named("contact", CaseReader::contact);
        Statement statement = new Statement(
                Objects.requireNonNullElse(root.read("title", Entry::text), Statement.UNTITLED),
                text,
                root.origin(),
                terms,
                flow,
                exact,
                named("region", table -> region(table, contacts)),
                boundaries(),
                root.read("default-boundary", this::otherwise),
                OutputReader.probes(output),
                root.read("grid", table -> GridReader.read(table, file, options.gridOptions())),
                options.asText(),
                new Statement.Extensions(time(output), axis(), contacts, OutputReader.lines(output)));
        statement.formulas().forEach(formula -> check(formula, statement.extensions()));
        return statement;
    }

    private Statement.@Nullable Time time(@Nullable Entry output) {
        Entry times = output == null ? null : output.find("times");
        if (times != null && root.find("time") == null) {
            throw times.error("The case is steady, so it has no times. Add a table [time].");
        }
        return root.read("time", table -> TimeReader.read(table, times, exact, file));
    }

    private Statement.@Nullable Turning axis() {
        Entry grid = root.find("grid");
        return grid == null
                ? null
                : grid.read(
                        "axis",
                        entry -> new Statement.Turning(
                                Names.parse("axis", entry.text(), SymmetryAxis.class), entry.origin()));
    }

    private static void check(Formula formula, Statement.Extensions extensions) {
        if (extensions.time() == null && formula.usesTime()) {
            formula.inSpace("The case is steady: add a table [time], or define t under [define].");
        }
        if (extensions.axis() != null) {
            Statement.refuseRadius(formula, extensions.axis().about());
        }
    }

    private static Statement.Contact contact(Entry table) {
        Entry place = table.allow(List.of("between", "where", "resistance")).oneOf(List.of("between", "where"));
        Formula resistance = table.read("resistance", entry -> entry.formula().withoutPhi());
        if (place == null || resistance == null) {
            throw table.error(
                    "Give a 'resistance', and where it lies: between = [\"one region\", \"another\"], or between = \"a curve\", or a 'where'.");
        }
        if (Names.normalise(place.key).equals("where")) {
            return new Statement.Contact(List.of(), place.selection(), resistance, place.origin());
        }
        List<Entry> names = place.isList() ? place.list("a list") : List.of(place);
        if (names.isEmpty() || names.size() > 2) {
            throw place.error("Expected two regions, or one curve or surface.");
        }
        return new Statement.Contact(names.stream().map(Entry::text).toList(), null, resistance, place.origin());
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
        if (definitions.values().stream().anyMatch(tape -> tape.takesForVariable(name))) {
            throw entry.error(
                    "A definition above takes " + name + " for the " + (name.equals("z") ? "coordinate" : "variable")
                            + ". Define " + name + " before it, or choose another name.");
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
                        entry -> Optional.ofNullable(givenOrDerived(entry))
                                .map(Formula::withoutPhi)
                                .orElse(exact)),
                table.read("capacity", CaseReader::capacity));
    }

    private static Formula capacity(Entry entry) {
        if (entry.formula().isConstant() && entry.number() <= 0) {
            throw entry.error("The capacity must be above 0, not " + entry.text() + ".");
        }
        return entry.formula();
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
            return new FlowFormula.StreamFunction(entry.formula().withoutPhi());
        }
        return new FlowFormula.Velocity(formulas(entry.components("[u, v] or [u, v, w]")).stream()
                .map(Formula::withoutPhi)
                .toList());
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

    private Region region(Entry table, List<Statement.Contact> contacts) {
        Terms terms = terms(table.allow(join(TERMS, List.of("value", "where"))));
        if (terms.equals(new Terms(null, null, null, null, null))
                && contacts.stream()
                        .flatMap(contact -> contact.between().stream())
                        .noneMatch(name -> isNamed(table, name))) {
            throw table.error("The region sets nothing. Give one or more of: " + String.join(", ", TERMS) + ", value.");
        }
        return new Region(selector(table), terms);
    }

    private static boolean isNamed(Entry table, String name) {
        return table.key.equalsIgnoreCase(name);
    }

    /** The partner of a periodic boundary needs no table, or one with only its 'where'. Each comes to name the other. */
    private List<Boundary> boundaries() {
        List<Entry> tables = named("boundary", table -> table.allow(join(CONDITIONS, List.of("ambient", "where"))));
        Map<String, Condition> periodic = new HashMap<>();
        List<Boundary> partners = new ArrayList<>();
        for (Entry table : tables) {
            Entry entry = table.find("periodic");
            if (entry != null) {
                Optional<Entry> other = tables.stream()
                        .filter(candidate -> isNamed(candidate, entry.text()))
                        .findFirst();
                String name = other.map(found -> found.key).orElse(entry.text());
                pair(periodic, table.key, name, entry);
                pair(periodic, name, table.key, entry);
                if (other.isEmpty()) {
                    partners.add(new Boundary(new Selector(name, null, entry.origin()), Condition.periodic(table.key)));
                }
            }
        }
        return Stream.concat(
                        tables.stream()
                                .map(table -> new Boundary(
                                        selector(table),
                                        periodic.containsKey(table.key)
                                                ? alone(table, periodic.get(table.key))
                                                : condition(table))),
                        partners.stream())
                .toList();
    }

    private static void pair(Map<String, Condition> periodic, String name, String partner, Entry entry) {
        Condition earlier = periodic.put(name, Condition.periodic(partner));
        if (name.equals(partner) || (earlier != null && !earlier.partner().equals(partner))) {
            throw entry.error("'" + name + "' needs one partner, other than itself.");
        }
    }

    private static Condition alone(Entry table, Condition periodic) {
        Entry other = table.oneOf(join(CONDITIONS, List.of("ambient")));
        if (other != null && !Names.normalise(other.key).equals("periodic")) {
            throw other.error("'" + table.key + "' is periodic with '" + periodic.partner()
                    + "', so it takes no other condition.");
        }
        return periodic;
    }

    private Condition otherwise(Entry table) {
        Entry periodic = table.allow(join(CONDITIONS, List.of("ambient"))).find("periodic");
        if (periodic != null) {
            throw periodic.error("Name both sides: [boundary.left] with periodic = \"right\".");
        }
        return condition(table);
    }

    private static Selector selector(Entry table) {
        return new Selector(table.key, table.read("where", Entry::selection), table.origin());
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
            Formula given = givenOrDerived(entry);
            boolean linear = kind == Condition.Kind.VALUE || kind == Condition.Kind.NORMAL_GRADIENT;
            return new Condition(kind, given != null && linear ? given.withoutPhi() : given, Formula.ZERO);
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

    static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
