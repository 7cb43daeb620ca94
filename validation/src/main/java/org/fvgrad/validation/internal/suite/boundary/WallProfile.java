package org.fvgrad.validation.internal.suite.boundary;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.PosedProblem;
import org.fvgrad.validation.internal.figure.Axis;
import org.fvgrad.validation.internal.figure.LinePlot;
import org.fvgrad.validation.internal.plan.Experiment;
import org.fvgrad.validation.internal.report.ErrorMaps;
import org.fvgrad.validation.internal.report.Span;
import org.fvgrad.validation.internal.rows.NoResultException;
import org.fvgrad.validation.internal.suite.SuiteContext;

/**
 * The mean error of the solution in bands of distance from the nearest wall. The experiment's numbers are the bands'
 * mean distances, and then their errors for each treatment. A zero stands for an empty band or a failed solve.
 */
record WallProfile(Setup setup, SuiteContext context) {
    static final List<GridFamily> GRIDS = List.of(GridFamily.ELLIPTIC, GridFamily.PERTURBED, GridFamily.HARC);

    private static final int BANDS = 10;

    static List<WallProfile> all(SuiteContext context) {
        return GRIDS.stream()
                .map(Setup::usual)
                .flatMap(usual -> Stream.of(usual, usual.with(WallClosure.LINEAR), usual.with(WallProblem.NEUMANN)))
                .map(setup -> new WallProfile(setup, context))
                .toList();
    }

    Experiment experiment() {
        return new Experiment(name(), setup.grid().cells(level()), this::measure);
    }

    double[] errors(Treatment treatment) {
        return part(1 + Treatment.ALL.indexOf(treatment));
    }

    /** The plot, on the scale that all profiles of this grid share. */
    LinePlot plot() {
        Span range = Span.of(all(context).stream()
                .filter(other -> other.setup.grid().equals(setup.grid()))
                .flatMap(other -> Treatment.ALL.stream().map(other::errors))
                .flatMapToDouble(Arrays::stream)
                .filter(error -> error > 0));
        LinePlot plot = LinePlot.of(
                        Axis.linear("Distance from the nearest wall, over the largest"),
                        Axis.log("Mean error of the solution").spanning(range.least(), range.largest()))
                .title(setup.grid() + ", " + setup.walls().label() + ", " + setup.closure() + " closure");
        for (Treatment treatment : Treatment.ALL) {
            plot = plot.scheme(treatment.lineName(), part(0), errors(treatment));
        }
        return plot;
    }

    /** The numbers of the bands that have cells. */
    private double[] part(int index) {
        double[] values = context.valuesOf(name());
        return IntStream.range(0, BANDS)
                .filter(band -> values[band] > 0)
                .mapToDouble(band -> values[index * BANDS + band])
                .toArray();
    }

    private String name() {
        return "wall profile: " + setup + ", level " + level();
    }

    private int level() {
        return context.level(BoundarySuite.FINEST);
    }

    private double[] measure() {
        Mesh mesh = setup.grid().level(level());
        PosedProblem posed = setup.walls().on(setup.grid()).on(mesh);
        double[] distances = wallDistances(mesh);
        double largest = Arrays.stream(distances).max().orElseThrow();
        double[] shares = Arrays.stream(distances).map(d -> d / largest).toArray();
        DoubleStream.Builder numbers = DoubleStream.builder();
        bandMeans(shares, shares).forEach(numbers);
        for (Treatment treatment : Treatment.ALL) {
            double[] errors;
            try {
                errors = ErrorMaps.ofSolution(setup.solver(treatment, context), posed, mesh);
            } catch (NoResultException notConverged) {
                errors = new double[mesh.cells()];
            }
            bandMeans(shares, errors).forEach(numbers);
        }
        return numbers.build().toArray();
    }

    /** The bands widen away from the wall, so that the first holds little more than the boundary cells. */
    private static DoubleStream bandMeans(double[] shares, double[] values) {
        return IntStream.range(0, BANDS)
                .mapToDouble(band -> IntStream.range(0, shares.length)
                        .filter(cell -> Math.min(BANDS - 1, (int) (BANDS * Math.sqrt(shares[cell]))) == band)
                        .mapToDouble(cell -> values[cell])
                        .average()
                        .orElse(0));
    }

    /** From each cell's centre to the nearest point of any boundary face. */
    static double[] wallDistances(Mesh mesh) {
        double[] squares = new double[mesh.cells()];
        Arrays.fill(squares, Double.POSITIVE_INFINITY);
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            double tx = -mesh.faceVectorY(mesh.boundaryCell(face), mesh.boundarySide(face));
            double ty = mesh.faceVectorX(mesh.boundaryCell(face), mesh.boundarySide(face));
            for (int cell = 0; cell < squares.length; cell++) {
                double dx = mesh.x(cell) - mesh.x(mesh.cells() + face);
                double dy = mesh.y(cell) - mesh.y(mesh.cells() + face);
                double along = Math.max(-0.5, Math.min(0.5, (dx * tx + dy * ty) / (tx * tx + ty * ty)));
                dx -= along * tx;
                dy -= along * ty;
                squares[cell] = Math.min(squares[cell], dx * dx + dy * dy);
            }
        }
        return Arrays.stream(squares).map(Math::sqrt).toArray();
    }
}
