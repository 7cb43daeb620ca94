package org.fvgrad.validation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.fvgrad.fvm.BoundaryCondition;
import org.fvgrad.fvm.Equation;
import org.fvgrad.fvm.EquationBuilder;
import org.fvgrad.fvm.Solver;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SpatialFunction;
import org.fvgrad.validation.Finding.Kind;

/** Our own solver with a defect planted in it, on Poisson's equation for φ = exp(x) sin(2y + 0.3) cos z. */
final class Planted {
    static final Solver SOUND = Solver.with(GradientScheme.defaultScheme());
    static final SpatialFunction PHI = (x, y, z) -> Math.exp(x) * Math.sin(2 * y + 0.3) * Math.cos(z);

    private Planted() {}

    /** Three levels of a family, of which the finest is given. */
    static Verification series(String family, int finest, Function<Mesh, double[]> solver) {
        GridFamily grid = GridFamily.named(family);
        Verification verification =
                Verification.create().exact("exp(x)*sin(2*y + 0.3)" + (grid.dimension() == 3 ? "*cos(z)" : ""));
        for (int level = finest - 2; level <= finest; level++) {
            Mesh mesh = grid.level(level);
            verification = verification.cellValues(mesh, solver.apply(mesh));
        }
        return verification;
    }

    static List<Kind> troubles(Assessment assessment) {
        return assessment.findings().stream()
                .map(Finding::kind)
                .filter(Kind::isTrouble)
                .toList();
    }

    static double[] solve(Solver solver, Mesh mesh, BiConsumer<Mesh, EquationBuilder> defect) {
        EquationBuilder equation = Equation.on(mesh).source(source(mesh)).otherBoundaries(BoundaryCondition.value(PHI));
        defect.accept(mesh, equation);
        return solver.solve(equation.build()).values();
    }

    static Function<Mesh, double[]> by(Solver solver) {
        return mesh -> solve(solver, mesh, (unused, equation) -> {});
    }

    private static double[] source(Mesh mesh) {
        return Arrays.stream(mesh.sample(PHI), 0, mesh.cells())
                .map(phi -> (1 + mesh.dimension()) * phi)
                .toArray();
    }

    /** On the faces that pass a test of their point, the value is taken a cell's depth too far out. */
    static Function<Mesh, double[]> misplacedWall(BiPredicate<Mesh, Integer> chosen) {
        return mesh -> solve(SOUND, mesh, (unused, equation) -> {
            for (int face = 0; face < mesh.boundaryFaces(); face++) {
                int point = mesh.cells() + face;
                int cell = mesh.boundaryCell(face);
                IntToDoubleFunction ghost = axis -> 2 * mesh.coordinate(point, axis) - mesh.coordinate(cell, axis);
                if (chosen.test(mesh, point)) {
                    equation.boundaryFace(
                            face,
                            BoundaryCondition.value(
                                    PHI.at(ghost.applyAsDouble(0), ghost.applyAsDouble(1), ghost.applyAsDouble(2))));
                }
            }
        });
    }

    /** The boundary faces of the cell nearest to a position have the value 0, as if they had been forgotten. */
    static Function<Mesh, double[]> forgottenCorner(double x, double y, double z) {
        return mesh -> solve(SOUND, mesh, (unused, equation) -> {
            int cell = mesh.boundaryCell(nearest(mesh, mesh.cells(), mesh.points(), x, y, z) - mesh.cells());
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                if (mesh.across(side) >= mesh.cells()) {
                    equation.boundaryFace(mesh.across(side) - mesh.cells(), BoundaryCondition.value(0));
                }
            }
        });
    }

    /** One cell loses the flux through a face. */
    static Function<Mesh, double[]> leak(double x, double y, double z) {
        return mesh -> solve(SOUND, mesh, (unused, equation) -> {
            double[] source = source(mesh);
            source[nearest(mesh, 0, mesh.cells(), x, y, z)] += 1 / mesh.spacing();
            equation.source(source);
        });
    }

    private static int nearest(Mesh mesh, int from, int to, double x, double y, double z) {
        IntToDoubleFunction distance = p -> Math.hypot(Math.hypot(mesh.x(p) - x, mesh.y(p) - y), mesh.z(p) - z);
        int nearest = from;
        for (int point = from; point < to; point++) {
            nearest = distance.applyAsDouble(point) < distance.applyAsDouble(nearest) ? point : nearest;
        }
        return nearest;
    }

    static Function<Mesh, double[]> sourceTimes(double factor) {
        return mesh -> solve(
                SOUND,
                mesh,
                (unused, equation) -> equation.source(
                        Arrays.stream(source(mesh)).map(f -> factor * f).toArray()));
    }

    /** The source is taken at a cell's first vertex, which is of first order. */
    static Function<Mesh, double[]> sourceAtAVertex() {
        return mesh -> solve(SOUND, mesh, (unused, equation) -> {
            double[] source = new double[mesh.cells()];
            Arrays.setAll(source, cell -> {
                int node = mesh.vertex(cell, 0);
                return (1 + mesh.dimension()) * PHI.at(mesh.nodeX(node), mesh.nodeY(node), mesh.nodeZ(node));
            });
            equation.source(source);
        });
    }

    /** Gauss-Seidel on two-point fluxes, for an orthogonal grid. It stops once a sweep changes little. */
    static Function<Mesh, double[]> stoppedAt(double change) {
        return mesh -> {
            double[] phi = mesh.sample(PHI);
            double[] source = source(mesh);
            Arrays.fill(phi, 0, mesh.cells(), 0);
            for (double most = 1; most > change; ) {
                most = 0;
                for (int cell = 0; cell < mesh.cells(); cell++) {
                    double sum = source[cell] * mesh.volume(cell);
                    double diagonal = 0;
                    for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                        int other = mesh.across(side);
                        double k = mesh.faceArea(cell, side)
                                / (Math.abs(mesh.x(other) - mesh.x(cell))
                                        + Math.abs(mesh.y(other) - mesh.y(cell))
                                        + Math.abs(mesh.z(other) - mesh.z(cell)));
                        sum += k * phi[other];
                        diagonal += k;
                    }
                    most = Math.max(most, Math.abs(sum / diagonal - phi[cell]));
                    phi[cell] = sum / diagonal;
                }
            }
            return phi;
        };
    }

    static double[] rounded(double[] values, int digits) {
        return Arrays.stream(values)
                .map(value -> new BigDecimal(value, new MathContext(digits)).doubleValue())
                .toArray();
    }
}
