package org.fvgrad.validation.internal.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.results.Places;
import org.fvgrad.grids.internal.results.Values;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.validation.internal.rows.GridKey;
import org.slf4j.LoggerFactory;

/**
 * A submission at its place in a series.
 *
 * @param cells for a table without a mesh, its rows
 * @param lattice for a table without a mesh, the lattice that its rows form or fill, if there is one
 */
public record GivenLevel(GridKey key, Submission given, int cells, double h, Optional<RowLattice> lattice) {
    /** Spacings closer than this, relatively, are those of one mesh. */
    private static final double SAME_SPACING = 1e-6;
    /** Coarse meshes of one curved domain differ in volume by less than this factor. */
    private static final double SAME_DOMAIN = 1.5;

    /** Sorts submissions from coarse to fine. */
    public static List<GivenLevel> series(List<Submission> all) {
        requireOneDimension(all);
        List<Places> places = all.stream().map(one -> one.values().places()).toList();
        // Without volumes, h is known up to a factor, which must be the same on all levels.
        double usual = places.stream()
                .flatMapToDouble(one -> one.volume().stream())
                .findFirst()
                .orElse(1);
        boolean atNodes = RowLattice.reachSameSides(places);
        List<GivenLevel> sorted = all.stream()
                .map(one -> unplaced(one, usual, atNodes))
                .sorted(Comparator.comparingDouble(GivenLevel::h).reversed())
                .toList();
        String series = sorted.get(0).given.name()
                + (sorted.size() > 1
                        ? " to " + sorted.get(sorted.size() - 1).given.name()
                        : "");
        List<GivenLevel> levels = new ArrayList<>();
        for (GivenLevel level : sorted) {
            if (!levels.isEmpty()) {
                level.requireFinerThan(levels.get(levels.size() - 1));
            }
            GridKey key = GridKey.plain(
                    series, level.given.name(), levels.size() + 1, level.mesh().map(Mesh::centreRule));
            levels.add(new GivenLevel(key, level.given, level.cells, level.h, level.lattice));
        }
        return levels;
    }

    private static GivenLevel unplaced(Submission one, double usualVolume, boolean atNodes) {
        Places places = one.values().places();
        Optional<RowLattice> lattice = places.mesh().isPresent() ? Optional.empty() : RowLattice.of(places, atNodes);
        int cells = places.mesh().map(Mesh::cells).orElse(places.count());
        double share = places.volume().orElse(usualVolume)
                / lattice.map(RowLattice::cells).orElse(cells);
        double h = places.dimension() == 3 ? StrictMath.cbrt(share) : Math.sqrt(share);
        return new GivenLevel(GridKey.plain("", "", 0, Optional.empty()), one, cells, h, lattice);
    }

    private static void requireOneDimension(List<Submission> all) {
        int dimension = all.get(0).values().places().dimension();
        for (Submission one : all) {
            if (one.values().places().dimension() != dimension) {
                throw new InputException(all.get(0).name() + " is " + dimension + "D, but " + one.name() + " is "
                        + one.values().places().dimension() + "D. Name the levels of one series.");
            }
        }
    }

    private void requireFinerThan(GivenLevel coarser) {
        String both = coarser.given.name() + " and " + given.name();
        if (coarser.h <= h * (1 + SAME_SPACING)) {
            throw new InputException(both + " are on the same mesh, or on equally fine ones, of " + cells
                    + " cells.\nAn order needs ever finer meshes: name one result for each.");
        }
        if (!values().name().equalsIgnoreCase(coarser.values().name())) {
            throw new InputException(
                    both + " hold different variables, '" + coarser.values().name() + "' and '" + values().name()
                            + "'. Choose one with --variable, or give them one name.");
        }
        double ratio =
                places().volume().orElse(Double.NaN) / coarser.places().volume().orElse(Double.NaN);
        if (Math.abs(Math.log(ratio)) > Math.log(SAME_DOMAIN)) {
            LoggerFactory.getLogger(GivenLevel.class)
                    .warn(
                            "The domains of {} differ in size by a factor of {}, so their order may mean nothing.",
                            both,
                            Numbers.brief(ratio));
        }
    }

    public Values values() {
        return given.values();
    }

    public Places places() {
        return given.values().places();
    }

    public Optional<Mesh> mesh() {
        return places().mesh();
    }

    /** About how many cells lie along the longest side of the domain. */
    public double across() {
        Places places = places();
        if (places.volume().isEmpty()) {
            return Math.pow(cells, 1.0 / places.dimension());
        }
        return 1
                + IntStream.range(0, places.dimension())
                                .mapToDouble(
                                        axis -> RowLattice.range(places, axis).getMax()
                                                - RowLattice.range(places, axis).getMin())
                                .max()
                                .orElseThrow()
                        / h;
    }

    /** The mesh that maps and residuals are on: its own, or for a table the lattice. */
    public Optional<Mesh> canvas() {
        return mesh().or(() -> lattice.map(RowLattice::mesh));
    }

    /** Numbers at the places, as numbers in the cells of the canvas. A cell has the mean of its nodes. */
    public double[] inCells(double[] atPlaces, Places places) {
        if (places.kind() == Places.Kind.ROWS) {
            return lattice.orElseThrow().inCells(atPlaces);
        }
        Mesh mesh = places.mesh().orElseThrow();
        return places.kind() == Places.Kind.CELLS
                ? atPlaces
                : IntStream.range(0, mesh.cells())
                        .mapToDouble(cell -> IntStream.range(0, mesh.vertices(cell))
                                .mapToDouble(i -> atPlaces[mesh.vertex(cell, i)])
                                .average()
                                .orElseThrow())
                        .toArray();
    }
}
