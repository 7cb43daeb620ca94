package org.fvgrad.cli.output;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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

    private final Mesh mesh;
    private final MeshQuality quality;
    private final Map<Measure, Summary> summaries = new EnumMap<>(Measure.class);
    private final int triangles;
    private final int quadrilaterals;
    private final int parts;

    public MeshSurvey(Mesh mesh) {
        this.mesh = mesh;
        quality = MeshQuality.of(mesh);
        triangles = (int) cells().filter(cell -> sides(cell) == 3).count();
        quadrilaterals = (int) cells().filter(cell -> sides(cell) == 4).count();
        parts = countParts();
    }

    public Mesh mesh() {
        return mesh;
    }

    public Summary of(Measure measure) {
        return summaries.computeIfAbsent(measure, quality::summary);
    }

    /** Whether the measure is at its ideal value everywhere, but for round-off, so that no cell is the worst. */
    public boolean isIdeal(Measure measure) {
        return of(measure).max() < (measure == Measure.ASPECT_RATIO ? 1 : 0) + 1e-9;
    }

    public int triangles() {
        return triangles;
    }

    public int quadrilaterals() {
        return quadrilaterals;
    }

    public int polygons() {
        return mesh.cells() - triangles - quadrilaterals;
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
        int[] lonely = cells().filter(cell -> neighbours(cell) < 2).toArray();
        if (lonely.length > 0) {
            remarks.add(some(lonely) + " under two neighbours: keep boundary faces in the stencils.");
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
        if (IntStream.of(thin).anyMatch(cell -> sides(cell) == 3)) {
            remarks.add("Some thin cells are triangles: LS and LSD are poor there, so take AUTO or LSX(2).");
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
