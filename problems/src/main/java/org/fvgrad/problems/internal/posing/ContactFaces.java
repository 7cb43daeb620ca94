package org.fvgrad.problems.internal.posing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fvgrad.fvm.EquationBuilder;
import org.fvgrad.fvm.internal.statement.Partition;
import org.fvgrad.fvm.internal.terms.Zone;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.ScalarFunction;
import org.fvgrad.grids.SpatialFunction;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.InputPlace;

/** The contacts of a problem on one mesh. */
public final class ContactFaces {
    private final Statement statement;
    private final Mesh mesh;
    private final List<Placed> contacts;

    /** Two sets of cells, or one of sides. */
    private record Placed(Statement.Contact contact, List<int[]> members) {}

    public ContactFaces(Statement statement, Mesh mesh) {
        this.statement = statement;
        this.mesh = mesh;
        contacts = statement.extensions().contacts().stream()
                .map(contact -> new Placed(contact, contact.origin().blame(() -> membersOf(contact))))
                .toList();
    }

    private List<int[]> membersOf(Statement.Contact contact) {
        if (contact.where() != null) {
            return List.of(sidesWhere(contact.where()));
        }
        if (contact.between().size() == 1) {
            return List.of(sidesNamed(contact.between().get(0)));
        }
        List<int[]> regions = contact.between().stream()
                .map(name -> cellsOf(name, contact.origin()))
                .toList();
        // The solver's own check, made here so that it names the line.
        new Partition(mesh, List.of(new Zone((at, phi, s, product) -> {}, Zone.Role.LIVE)), null)
                .contact(regions.get(0), regions.get(1), ScalarFunction.constant(0));
        return regions;
    }

    private int[] cellsOf(String name, InputPlace origin) {
        Selector selector = statement.regions().stream()
                .map(Statement.Region::cells)
                .filter(own -> Names.normalise(own.name()).equals(Names.normalise(name)))
                .findFirst()
                .orElse(new Selector(name, null, origin));
        return selector.members(mesh, new GroupIndex(mesh.regions(), "region"), null, 0, mesh.cells());
    }

    private int[] sidesNamed(String name) {
        GroupIndex index = new GroupIndex(mesh.interiors(), "interior curve or surface");
        if (mesh.interiors().isEmpty()) {
            throw new InputException("The mesh has no interior curve or surface '" + name
                    + "', nor any other. Name two regions, or give 'where'.");
        }
        return index.find(name).members().toArray();
    }

    private int[] sidesWhere(Formula where) {
        int[] sides = IntStream.range(0, mesh.cells())
                .flatMap(cell -> IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell + 1))
                        .filter(side -> mesh.across(side) < cell
                                && where.at(mesh.faceX(cell, side), mesh.faceY(cell, side), mesh.faceZ(cell, side))
                                        != 0))
                .toArray();
        if (sides.length == 0) {
            throw where.origin()
                    .error(
                            "'" + where
                                    + "' holds at the centre of no interior face. Compare with a margin, as in abs(x - 0.5) < 1e-9.");
        }
        return sides;
    }

    public void addTo(EquationBuilder equation, double time) {
        for (Placed placed : contacts) {
            Formula formula = placed.contact.resistance().atTime(time);
            SpatialFunction resistance = (x, y, z) -> {
                double value = formula.at(x, y, z);
                if (value < 0) {
                    throw formula.origin()
                            .error("The resistance is negative at " + formula.position(x, y, z) + ": "
                                    + Numbers.brief(value));
                }
                return value;
            };
            if (placed.members.size() == 1) {
                equation.contact(placed.members.get(0), resistance);
            } else {
                equation.contact(placed.members.get(0), placed.members.get(1), resistance);
            }
        }
    }

    /** Labels of cells that also change across the contacts between regions. */
    public Optional<int[]> split(Optional<int[]> labels) {
        List<int[]> regions = contacts.stream()
                .filter(placed -> placed.members.size() == 2)
                .flatMap(placed -> placed.members.stream())
                .toList();
        if (regions.isEmpty()) {
            return labels;
        }
        int[] split = labels.orElseGet(() -> new int[mesh.cells()]);
        Map<List<Integer>, Integer> numbers = new HashMap<>();
        for (int i = 0; i < regions.size(); i++) {
            for (int cell : regions.get(i)) {
                split[cell] = numbers.computeIfAbsent(List.of(i, split[cell]), key -> -1 - numbers.size());
            }
        }
        return Optional.of(split);
    }
}
