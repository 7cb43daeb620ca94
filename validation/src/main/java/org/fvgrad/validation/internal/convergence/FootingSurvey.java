package org.fvgrad.validation.internal.convergence;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.Solution;
import org.fvgrad.gradients.DegenerateStencilException;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.SpatialFunction;
import org.fvgrad.grids.internal.support.Vector3;

/** Measures the {@link Footing} of the solves of one problem on one mesh. */
public final class FootingSurvey {
    /** The count of a boundary's faces is too rough a measure of its spacing below this. */
    private static final int FEWEST_FACES = 8;
    /** Two faces of a cell lie on one mesh line if the cosine between their normals is at least this in size. */
    private static final double PARALLEL = 0.7;
    /** Variation across the mesh lines is negligible if it causes this share of the error that variation along does. */
    private static final double NEGLIGIBLE = 0.01;

    private final Mesh mesh;
    private final Optional<String> cut;
    private final Map<String, Double> sizes = new LinkedHashMap<>();
    private final Map<String, Double> spacings = new LinkedHashMap<>();

    private final Map<GradientScheme, Double> errors = new HashMap<>();

    public FootingSurvey(Mesh mesh, Optional<String> cut) {
        this.mesh = mesh;
        this.cut = cut;
        sizes.put(Footing.DOMAIN, mesh.volume());
        mesh.regions()
                .forEach(region -> sizes.put(
                        "the region '" + region.name() + "'",
                        region.members().mapToDouble(mesh::volume).sum()));
        measureCells();
        mesh.boundaries().forEach(this::measureBoundary);
    }

    private void measureBoundary(MeshGroup boundary) {
        String name = "the boundary '" + boundary.name() + "'";
        double area = boundary.members()
                .mapToDouble(face -> mesh.faceArea(mesh.boundaryCell(face), mesh.boundarySide(face)))
                .sum();
        long faces = boundary.members().count();
        sizes.put(name, area);
        if (faces >= FEWEST_FACES) {
            spacings.put("on " + name, Math.pow(area / (double) faces, 1.0 / (mesh.dimension() - 1)));
        }
    }

    /** The spacing along an axis is the volume over the faces' area as seen along it. The radius sees curved lines. */
    private void measureCells() {
        double[] seen = new double[3];
        double radii = 0;
        Vector3 centre = new Vector3();
        Vector3 v = new Vector3();
        for (int cell = 0; cell < mesh.cells(); cell++) {
            centre.setPoint(mesh, cell);
            double radius = 0;
            for (int i = 0; i < mesh.vertices(cell); i++) {
                radius = Math.max(
                        radius,
                        v.setNode(mesh, mesh.vertex(cell, i)).subtract(centre).length());
            }
            radii += mesh.volume(cell) * radius;
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                v.setFaceVector(mesh, cell, side);
                seen[0] += Math.abs(v.x) / 2;
                seen[1] += Math.abs(v.y) / 2;
                seen[2] += Math.abs(v.z) / 2;
            }
        }
        for (int axis = 0; axis < mesh.dimension(); axis++) {
            spacings.put("along " + "xyz".charAt(axis), mesh.volume() / seen[axis]);
        }
        spacings.put("of the large cells", radii / mesh.volume());
    }

    public Footing of(Solution solution, GradientScheme scheme, DiffusionScheme flux) {
        double sides = (double) mesh.firstSide(mesh.cells()) / mesh.cells();
        double inconsistency = Math.max(
                errors.computeIfAbsent(scheme, this::linearError), flux == DiffusionScheme.TWO_POINT ? obliquity() : 0);
        return new Footing(mesh.dimension(), sides, cut, sizes, spacings, lineSpacing(solution), inconsistency);
    }

    /** Each face counts by the solution's slope across it, times the square of the cell's width: as its error does. */
    private double lineSpacing(Solution solution) {
        double[] phi = solution.values();
        double weights = 0;
        double along = 0;
        double across = 0;
        Vector3 line = new Vector3();
        Vector3 normal = new Vector3();
        for (int cell = 0; cell < mesh.cells(); cell++) {
            int steepest = mesh.firstSide(cell);
            for (int side = steepest + 1; side < mesh.firstSide(cell + 1); side++) {
                steepest = weight(phi, cell, side) > weight(phi, cell, steepest) ? side : steepest;
            }
            line.setFaceVector(mesh, cell, steepest);
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                if (Math.abs(phi[mesh.across(side)] - phi[cell]) > solution.uncertainty()) {
                    double weight = weight(phi, cell, side);
                    double width = mesh.volume(cell) / mesh.faceArea(cell, side);
                    normal.setFaceVector(mesh, cell, side);
                    if (Math.abs(normal.dot(line)) >= PARALLEL * normal.length() * line.length()) {
                        weights += weight;
                        along += weight * width * width;
                    } else {
                        across += weight * width * width;
                    }
                }
            }
        }
        return across < NEGLIGIBLE * along ? Math.sqrt(along / weights) : 0;
    }

    /** About the cell's volume times the slope across the face. */
    private double weight(double[] phi, int cell, int side) {
        return Math.abs(phi[mesh.across(side)] - phi[cell]) * mesh.faceArea(cell, side);
    }

    private double linearError(GradientScheme scheme) {

        Vector3 slope = new Vector3().set(1, 1, mesh.dimension() - 2);
        SpatialFunction linear = (x, y, z) -> x + y + z;
        VectorField found;
        try {
            found = scheme.on(mesh).withExact(constant(slope)).apply(mesh.sample(linear));
        } catch (DegenerateStencilException e) {
            // The solver's stencils differ at the edges of regions. A degenerate scheme is not an inconsistent one.
            return 0;
        }
        Vector3 error = new Vector3();
        return IntStream.range(0, mesh.cells())
                        .mapToDouble(cell -> error.set(found.x(cell), found.y(cell), found.z(cell))
                                .subtract(slope)
                                .length())
                        .sum()
                / mesh.cells()
                / slope.length();
    }

    private VectorField constant(Vector3 value) {
        double[] components = new double[mesh.dimension() * mesh.cells()];
        for (int cell = 0; cell < mesh.cells(); cell++) {
            value.store(components, mesh.dimension() * cell, mesh.dimension());
        }
        return VectorField.ofComponents(components, mesh.dimension());
    }

    /** The mean sine of the angle between a face's normal and the line between the two points of its flux. */
    private double obliquity() {
        double sum = 0;
        Vector3 centre = new Vector3();
        Vector3 step = new Vector3();
        Vector3 normal = new Vector3();
        Vector3 cross = new Vector3();
        for (int cell = 0; cell < mesh.cells(); cell++) {
            centre.setPoint(mesh, cell);
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                step.setPoint(mesh, mesh.across(side)).subtract(centre);
                normal.setFaceVector(mesh, cell, side);
                sum += cross.setCross(step, normal).length() / (step.length() * normal.length());
            }
        }
        return sum / mesh.firstSide(mesh.cells());
    }
}
