package org.fvgrad.fvm.internal.statement;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fvgrad.fvm.internal.terms.Wall;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SymmetryAxis;

/** Where the iteration for a steady nonlinear problem starts, if the user does not say. */
public final class FirstGuess {
    private static final double NEAREST = 1e-6;
    private static final double FURTHEST = 1e12;
    private static final int BISECTIONS = 30;

    private FirstGuess() {}

    /** The mean of the given values and ambient values or, with none, the level at which all sources and fluxes cancel. */
    public static double level(StatedEquation statement) {
        Mesh mesh = statement.mesh();
        List<WallLaw> walls = statement.walls();
        OptionalDouble given = IntStream.range(0, walls.size())
                .filter(face -> !walls.get(face).nonlinear())
                .mapToObj(face -> walls.get(face).at(mesh, mesh.cells() + face, 0, 0))
                .filter(linear -> linear.wall().anchors())
                .mapToDouble(WallLaw.Linear::datum)
                .average();
        return given.orElseGet(() -> root(phi -> Tangent.orNaN(level -> net(statement, level), phi)));
    }

    private static double net(StatedEquation statement, double phi) {
        Mesh mesh = statement.mesh();
        SymmetryAxis axis = statement.joints().axis();
        IntToDoubleFunction weight = point -> axis == null ? 1 : axis.radius(mesh.x(point), mesh.y(point));
        double net = 0;
        for (int cell = 0; cell < mesh.cells(); cell++) {
            net += statement.produced(cell, phi) * mesh.volume(cell) * weight.applyAsDouble(cell);
        }
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            WallLaw wall = statement.walls().get(face);
            if (wall.kind() == Wall.Kind.FLUX_IN || wall.kind() == Wall.Kind.TOTAL_FLUX_IN) {
                net += wall.datumAt(mesh, mesh.cells() + face, phi)
                        * mesh.faceArea(mesh.boundaryCell(face), mesh.boundarySide(face))
                        * weight.applyAsDouble(mesh.cells() + face);
            }
        }
        return net;
    }

    /** The first root in the direction in which the net supply drives φ from 0; without one, 0. */
    private static double root(DoubleUnaryOperator net) {
        double start = net.applyAsDouble(0);
        double sign = start < 0 ? -1 : 1;
        double near = 0;
        for (double far = NEAREST; far < FURTHEST && start != 0; far *= 4) {
            if (sign * net.applyAsDouble(sign * far) <= 0) {
                double beyond = far;
                for (int i = 0; i < BISECTIONS; i++) {
                    double middle = (near + beyond) / 2;
                    if (sign * net.applyAsDouble(sign * middle) <= 0) {
                        beyond = middle;
                    } else {
                        near = middle;
                    }
                }
                return sign * beyond;
            }
            near = far;
        }
        return 0;
    }
}
