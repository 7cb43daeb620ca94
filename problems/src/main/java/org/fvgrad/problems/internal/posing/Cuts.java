package org.fvgrad.problems.internal.posing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.Vector3;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.grid.BoxGrid;
import org.fvgrad.problems.internal.grid.StatedGrid;
import org.fvgrad.problems.internal.posing.Statement.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the edge of a {@code where}, or a jump in a formula, runs through a cell or a boundary face. These take
 * the data of their centres, so each mesh then poses a problem of its own. Each is examined from its centre to its
 * corners, so a feature that slips between those lines is missed.
 */
public final class Cuts {
    /** The share of the way to a corner that is left out, since a jump may lie on the corner itself. */
    private static final double MARGIN = 1e-3;
    /** A change that keeps a quarter of its size through so many halvings of the way is a jump. */
    private static final int HALVINGS = 16;

    private static final double ROUND_OFF = 1e-9;
    /** Two faces belong to one wall if the cosine between their normals is above this. */
    private static final double ONE_WALL = 0.9;

    /** A source is missed if two ways to add it up differ by this factor. On fewer cells than this, all are. */
    private static final double MISSED = 3;

    private static final int FEWEST_CELLS = 64;

    private final Statement statement;
    private final Mesh mesh;

    public Cuts(Statement statement, Mesh mesh) {
        this.statement = statement;
        this.mesh = mesh;
    }

    /** The first cut, in sentences that say what to do. */
    public Optional<String> first() {
        return ofWithout()
                .or(this::ofRegions)
                .or(this::ofBoundaries)
                .or(this::ofTerms)
                .or(this::ofConditions)
                .map(cut -> cut + ", so each mesh poses another problem. Take meshes that follow it.");
    }

    private IntStream cells() {
        return IntStream.range(0, mesh.cells());
    }

    private IntStream faces() {
        return IntStream.range(mesh.cells(), mesh.points());
    }

    /** The first thing that is found wrong at one of these points, after which the point is named. */
    private Optional<String> search(IntStream points, IntFunction<Optional<String>> fault) {
        return points.parallel()
                .mapToObj(point -> fault.apply(point).map(text -> text + " " + mesh.describe(point)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> ofWithout() {
        StatedGrid grid = statement.grid();
        BoxGrid box = grid == null ? null : grid.box();
        Formula without = box == null ? null : box.without();
        IntStream bared = mesh.boundaries().stream()
                .filter(group -> group.name().equals(BoxGrid.CUT))
                .flatMapToInt(group -> group.members().map(face -> mesh.cells() + face));
        int[] bare = bared.toArray();
        if (without == null || bare.length == 0) {
            return Optional.empty();
        }
        String text = "The edge of 'without' does not follow";
        return search(cells(), cell -> Optional.of(text).filter(any -> differsWithin(without, cell)))
                .or(() -> search(IntStream.of(bare), face -> {
                    Vector3 inside = new Vector3().setPoint(mesh, mesh.boundaryCell(face - mesh.cells()));
                    Vector3 outside = between(inside, new Vector3().setPoint(mesh, face), 1 + MARGIN);
                    return Optional.of(text).filter(any -> value(without, outside) == 0);
                }));
    }

    /** Of each cell's own region, and of those beside it: that costs the same for any number of regions. */
    private Optional<String> ofRegions() {
        return Stream.<Function<Terms, @Nullable Object>>of(
                        Terms::diffusivity, Terms::source, Terms::reaction, Terms::value, Terms::capacity)
                .flatMap(term -> {
                    List<Selector> selectors = statement.regions().stream()
                            .filter(region -> term.apply(region.terms()) != null)
                            .map(Statement.Region::cells)
                            .toList();
                    if (selectors.stream().allMatch(selector -> selector.where() == null)) {
                        return Stream.empty();
                    }
                    int[] owner = Ownership.ofCells(mesh, selectors, "term");
                    return search(
                            cells(),
                            cell -> straddled(cell, around(cell), other -> owner[other], selectors)
                                    .map(name -> "The edge of the region '" + name + "' cuts"))
                            .stream();
                })
                .findFirst();
    }

    private IntStream around(int cell) {
        return IntStream.of(corners(cell))
                .flatMap(node -> IntStream.range(0, mesh.cellsAtNode(node)).map(i -> mesh.cellAtNode(node, i)));
    }

    /** A margin, as in x > 0.999, reaches round the corner of the domain, which is no cut of the wall there. */
    private Optional<String> ofBoundaries() {
        List<Selector> selectors =
                statement.boundaries().stream().map(Statement.Boundary::faces).toList();
        int[] owner = Ownership.ofFaces(mesh, selectors);
        return search(faces(), face -> {
            Vector3 normal = normal(face);
            IntStream wall = around(face)
                    .distinct()
                    .flatMap(cell -> IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell + 1))
                            .map(mesh::across))
                    .filter(other -> other >= mesh.cells() && normal(other).dot(normal) > ONE_WALL);
            return straddled(face, wall, other -> owner[other - mesh.cells()], selectors)
                    .map(name -> "The edge of the boundary '" + name + "' cuts");
        });
    }

    private Vector3 normal(int point) {
        int face = point - mesh.cells();
        Vector3 vector = new Vector3().setFaceVector(mesh, mesh.boundaryCell(face), mesh.boundarySide(face));
        return vector.scale(1 / vector.length());
    }

    /** The name of a selector of these neighbours that holds in only a part of the cell or face. */
    private Optional<String> straddled(int point, IntStream near, IntUnaryOperator owner, List<Selector> selectors) {
        return near.map(owner)
                .filter(index -> index != Ownership.NOBODY)
                .distinct()
                .mapToObj(selectors::get)
                .filter(selector -> selector.where() != null && differsWithin(selector.where(), point))
                .map(Selector::name)
                .findFirst();
    }

    private boolean differsWithin(Formula condition, int point) {
        Vector3 centre = new Vector3().setPoint(mesh, point);
        boolean holds = value(condition, centre) != 0;
        return anyCorner(point, corner -> (value(condition, corner) != 0) != holds);
    }

    private Optional<String> ofTerms() {
        Piecewise<DiffusivityFormula> diffusivity = Coefficients.diffusivity(statement, mesh);
        List<Piecewise<Formula>> terms = Stream.<Function<Terms, @Nullable Formula>>of(
                        Terms::source, Terms::reaction, Terms::value, Terms::capacity)
                .map(term -> new Piecewise<>(statement, mesh, "term", term, Formula.ZERO))
                .toList();
        List<Formula> everywhere = new ArrayList<>(statement.flow().formulas());
        Stream.ofNullable(statement.exact()).forEach(everywhere::add);
        return search(
                cells(),
                cell -> jump(
                        cell,
                        Stream.of(
                                        diffusivity.in(cell).formulas(),
                                        terms.stream().map(term -> term.in(cell)),
                                        everywhere.stream())
                                .flatMap(Function.identity())));
    }

    private Optional<String> ofConditions() {
        int[] owner = Ownership.ofFaces(
                mesh,
                statement.boundaries().stream().map(Statement.Boundary::faces).toList());
        return search(faces(), face -> {
            int index = owner[face - mesh.cells()];
            Condition condition = index == Ownership.NOBODY
                    ? statement.otherwise()
                    : statement.boundaries().get(index).condition();
            return condition == null
                    ? Optional.empty()
                    : jump(
                            face,
                            Stream.of(condition.given(), condition.transfer()).filter(Objects::nonNull));
        });
    }

    private Optional<String> jump(int point, Stream<Formula> formulas) {
        Vector3 centre = new Vector3().setPoint(mesh, point);
        return formulas.map(formula -> formula.atTime(statement.end()))
                .filter(formula -> !formula.isConstant() && anyCorner(point, corner -> jumps(formula, centre, corner)))
                .findFirst()
                .map(formula -> "The formula '" + formula.toString().replaceAll("\\s+", " ") + "' jumps within");
    }

    /** Warnings of what the mesh cannot hold: a diffusivity that jumps without a region, and a source that slips between centres. */
    public List<String> warnings(Coefficients terms) {
        return Stream.of(jumpingDiffusivity(terms.diffusivity), missedSource(terms.source))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> jumpingDiffusivity(Piecewise<DiffusivityFormula> gamma) {
        Piecewise<DiffusivityFormula> now = gamma.map(
                own -> own.map(entry -> entry.tape().mayJump() ? entry.atTime(statement.end()) : Formula.ZERO));
        if (now.pieces.stream().flatMap(DiffusivityFormula::formulas).allMatch(Formula::isConstant)) {
            return Optional.empty();
        }
        return search(
                        cells(),
                        cell -> now.in(cell)
                                .formulas()
                                .filter(entry -> !entry.isConstant()
                                        && IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell + 1))
                                                .map(mesh::across)
                                                .filter(other ->
                                                        other < cell && now.pieceOf(other) == now.pieceOf(cell))
                                                .anyMatch(other -> jumps(
                                                        entry,
                                                        new Vector3().setPoint(mesh, cell),
                                                        new Vector3().setPoint(mesh, other))))
                                .findFirst()
                                .map(entry -> entry.origin().place() + ": The diffusivity jumps beside"))
                .map(
                        found -> found
                                + ", where the flux is then only first-order. State each material as a [region], with 'where'.");
    }

    /** Sums the size of the equation's own source once over the centres, as the solver does, and once over the nodes. */
    private Optional<String> missedSource(Piecewise<Formula> source) {
        Formula f = source.pieces.get(0).atTime(statement.end());
        if (f.isConstant() || f.usesPhi() || statement.exact() != null || mesh.cells() < FEWEST_CELLS) {
            return Optional.empty();
        }
        DoubleUnaryOperator size = value -> Double.isFinite(value) ? Math.abs(value) : 0;
        double[] atNodes = IntStream.range(0, mesh.nodes())
                .parallel()
                .mapToDouble(
                        node -> size.applyAsDouble(f.tape().at(mesh.nodeX(node), mesh.nodeY(node), mesh.nodeZ(node))))
                .toArray();
        double byCentres = 0;
        double byNodes = 0;
        for (int cell = 0; cell < mesh.cells(); cell++) {
            double volume = source.pieceOf(cell) == 0 ? mesh.volume(cell) : 0;
            byCentres += volume * size.applyAsDouble(f.tape().at(mesh.x(cell), mesh.y(cell), mesh.z(cell)));
            for (int i = 0; i < mesh.vertices(cell); i++) {
                byNodes += volume * atNodes[mesh.vertex(cell, i)] / mesh.vertices(cell);
            }
        }
        return Math.max(byCentres, byNodes) <= MISSED * Math.min(byCentres, byNodes)
                ? Optional.empty()
                : Optional.of(f.origin().place() + ": The source is narrower than the cells: its size adds up to "
                        + Numbers.brief(byCentres) + " at their centres, where it is taken, and to "
                        + Numbers.brief(byNodes) + " at their corners. Refine the mesh there, or widen it.");
    }

    /** Follows the larger change through ever smaller halves. That of a continuous formula soon dies away. */
    private static boolean jumps(Formula formula, Vector3 from, Vector3 to) {
        double[] ends = {0, 1};
        double[] values = {value(formula, from), value(formula, to)};
        double largest = 0;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (ends[0] + ends[1]) / 2;
            double there = value(formula, between(from, to, middle));
            int dropped = Math.abs(there - values[0]) < Math.abs(there - values[1]) ? 0 : 1;
            ends[dropped] = middle;
            values[dropped] = there;
            double change = Math.abs(values[1] - values[0]);
            largest = Math.max(largest, change);
            if (!(change > largest / 4 && change > ROUND_OFF * Math.abs(there))) {
                return false;
            }
        }
        return true;
    }

    private boolean anyCorner(int point, Predicate<Vector3> test) {
        Vector3 centre = new Vector3().setPoint(mesh, point);
        return Arrays.stream(corners(point))
                .anyMatch(node -> test.test(between(centre, new Vector3().setNode(mesh, node), 1 - MARGIN)));
    }

    /** The nodes of a cell or a boundary face. */
    private int[] corners(int point) {
        if (point < mesh.cells()) {
            return IntStream.range(0, mesh.vertices(point))
                    .map(i -> mesh.vertex(point, i))
                    .toArray();
        }
        int cell = mesh.boundaryCell(point - mesh.cells());
        int side = mesh.boundarySide(point - mesh.cells());
        return IntStream.range(0, mesh.sideNodes(cell, side))
                .map(i -> mesh.sideNode(cell, side, i))
                .toArray();
    }

    private static Vector3 between(Vector3 from, Vector3 to, double share) {
        return new Vector3().set(to).subtract(from).scale(share).addScaled(1, from);
    }

    /** It may not be finite: the solver never asks for it at most of these positions. */
    private static double value(Formula formula, Vector3 at) {
        return formula.tape().at(at.x, at.y, at.z);
    }
}
