package org.fvgrad.cli.output;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshQuality;
import org.fvgrad.grids.MeshQuality.Measure;
import org.fvgrad.grids.MeshQuality.Summary;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.Numbers;

/** What a mesh checker finds in a mesh, and what follows for the choice of scheme. */
public final class MeshSurvey {
    /** Below these values a measure is not worth a remark. */
    private static final double SKEWED = 0.01;

    private static final double OBLIQUE_DEGREES = 1;
    private static final double SEVERE_DEGREES = 70;
    private static final double THIN = 20;
    private static final double WARPED = 0.01;

    private static final double ROUND_OFF = 1e-9;

    private final Mesh mesh;
    private final MeshQuality quality;
    private final Map<Measure, Summary> summaries = new EnumMap<>(Measure.class);
    private final Map<CellKind, Integer> kinds = new EnumMap<>(CellKind.class);
    private final Optional<Summary> warp;
    private final int parts;

    public MeshSurvey(Mesh mesh) {
        this.mesh = mesh;
        quality = MeshQuality.of(mesh);
        CellKind.in(mesh.dimension()).forEach(kind -> kinds.put(kind, 0));
        cells().forEach(cell -> kinds.merge(CellKind.of(mesh, cell), 1, Integer::sum));
        warp = mesh.dimension() == 3 ? Optional.of(quality.warp()) : Optional.empty();
        parts = countParts();
    }

    public Mesh mesh() {
        return mesh;
    }

    private Summary of(Measure measure) {
        return summaries.computeIfAbsent(measure, quality::summary);
    }

    /** One measure of the whole mesh. Where it is ideal, but for round-off, no cell is the worst. */
    public record Finding(String name, String unit, Summary summary, boolean ideal) {}

    /** The measures of quality; in 3D, warp too. */
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (Measure measure : Measure.values()) {
            String unit = measure == Measure.NON_ORTHOGONALITY ? " (degrees)" : "";
            boolean ideal = of(measure).max() < (measure == Measure.ASPECT_RATIO ? 1 : 0) + ROUND_OFF;
            findings.add(new Finding(measure.toString(), unit, of(measure), ideal));
        }
        warp.ifPresent(summary -> findings.add(new Finding("warp", "", summary, summary.max() < ROUND_OFF)));
        return findings;
    }

    /** The number of cells of each kind that the mesh's dimension has. */
    public Map<CellKind, Integer> kinds() {
        return Collections.unmodifiableMap(kinds);
    }

    /** The number of pieces that share no face. */
    public int parts() {
        return parts;
    }

    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (parts > 1) {
            remarks.add(
                    "The mesh has " + parts + " parts that share no face. Each needs boundary conditions of its own.");
        }
        if (of(Measure.SKEWNESS).max() > SKEWED) {
            remarks.add(
                    "Faces are skewed: GG does not converge where refinement leaves them so. The other schemes do.");
        }
        remarkOnAngles(remarks);
        remarkOnThinCells(remarks);
        if (warp.filter(summary -> summary.max() > WARPED).isPresent()) {
            remarks.add(
                    "Faces are warped: each is cut into triangles about its middle, so other programs may find slightly different volumes.");
        }
        int[] lonely =
                cells().filter(cell -> neighbours(cell) < mesh.dimension()).toArray();
        if (lonely.length > 0) {
            remarks.add(some(lonely) + " under " + (mesh.dimension() == 2 ? "two" : "three")
                    + " neighbours: keep boundary faces in the stencils.");
        }
        if (remarks.isEmpty()) {
            remarks.add("Nothing here limits the choice of scheme.");
        }
        return remarks;
    }

    private void remarkOnAngles(List<String> remarks) {
        double worst = of(Measure.NON_ORTHOGONALITY).max();
        if (worst > OBLIQUE_DEGREES) {
            remarks.add(
                    "Faces are not orthogonal: the gradient enters the diffusive flux, and two-point is inconsistent.");
        }
        if (worst > SEVERE_DEGREES) {
            int[] severe = cells().filter(cell -> quality.ofCell(Measure.NON_ORTHOGONALITY, cell) > SEVERE_DEGREES)
                    .toArray();
            remarks.add(some(severe) + " a face beyond " + Numbers.brief(SEVERE_DEGREES)
                    + " degrees: deferred-correction may diverge, so keep the default solver.");
        }
        if (worst >= 90) {
            remarks.add(
                    "Beyond 90 degrees a centre lies behind a face, and fluxes are unreliable. Split the concave cell there.");
        }
    }

    private void remarkOnThinCells(List<String> remarks) {
        if (of(Measure.ASPECT_RATIO).max() <= THIN) {
            return;
        }
        int[] thin = cells().filter(cell -> quality.aspectRatio(cell) > THIN).toArray();
        remarks.add(some(thin) + " an aspect ratio above " + Numbers.brief(THIN)
                + ": along curved walls LS(0) is far off, and exponents above 3 amplify round-off.");
        if (IntStream.of(thin).anyMatch(cell -> sides(cell) == mesh.dimension() + 1)) {
            remarks.add("Some thin cells are " + CellKind.in(mesh.dimension()).get(0)
                    + ": LS and LSD are poor there, so take AUTO or LSX(2).");
        }
    }

    private static String some(int[] cells) {
        return cells.length == 1 ? "Cell " + cells[0] + " has" : cells.length + " cells have";
    }

    private IntStream cells() {
        return IntStream.range(0, mesh.cells());
    }

    private int sides(int cell) {
        return mesh.firstSide(cell + 1) - mesh.firstSide(cell);
    }

    private int neighbours(int cell) {
        int count = 0;
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            count += mesh.across(side) < mesh.cells() ? 1 : 0;
        }
        return count;
    }

    private int countParts() {
        BitSet reached = new BitSet(mesh.cells());
        IntList queue = new IntList(mesh.cells());
        int count = 0;
        for (int seed = 0, next = 0; seed < mesh.cells(); seed = reached.nextClearBit(seed), count++) {
            reached.set(seed);
            queue.add(seed);
            while (next < queue.size()) {
                int cell = queue.get(next++);
                for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                    int other = mesh.across(side);
                    if (other < mesh.cells() && !reached.get(other)) {
                        reached.set(other);
                        queue.add(other);
                    }
                }
            }
        }
        return count;
    }
}
