package org.fvgrad.fvm.internal.flux;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fvgrad.fvm.internal.terms.Load;
import org.fvgrad.fvm.internal.terms.Wall;
import org.fvgrad.grids.Mesh;
import org.jspecify.annotations.Nullable;

/** The equations A φ = b: a discretisation with one set of data. */
public final class DiscreteSystem {
    public final Discretisation operator;
    public final Load load;
    private @Nullable LimitedConvection limited;

    public DiscreteSystem(Discretisation operator, Load load) {
        this.operator = operator;
        this.load = load;
    }

    /** A φ − b. It is built from differences of φ, so a large common level costs no digits. */
    public void defect(double[] phi, double[] defect) {
        balance(phi, defect, operator.sink(phi));
    }

    /** A φ − b without the sink that fixes a floating level. */
    public void truncation(double[] phi, double[] defect) {
        balance(phi, defect, 0);
    }

    private void balance(double[] phi, double[] defect, double sink) {
        double[] gradient = operator.balance(phi, defect, load, sink);
        if (limited != null) {
            limited.addTo(defect, phi, gradient);
        }
    }

    /** The gradient of a field, as x and y for each cell; valid until the system is next used. */
    public double[] gradientOf(double[] phi) {
        return operator.gradientOf(phi, load);
    }

    /** Adds a limiter's nonlinear flux to the defect from now on. A stays the upwind operator. */
    public void limit(double range) {
        limited = new LimitedConvection(operator.medium, load, operator.options, range);
    }

    /** What the flow carries out through a boundary face, for the field whose defect was last taken. */
    public double convectedOut(int face, double[] phi) {
        return operator.boundary.convective(face, phi) + (limited == null ? 0 : limited.outflow(face));
    }

    /** Gives the boundary values of a finished solution the bounds that a limiter promises. */
    public void boundWalls(double[] phi) {
        if (limited != null) {
            limited.boundWalls(phi);
        }
    }

    /** The given values on the boundary, and their mean level elsewhere. */
    public double[] initialGuess() {
        Mesh mesh = operator.medium.mesh;
        List<Wall> walls = operator.medium.terms.conditions();
        double[] phi = new double[mesh.points()];
        Arrays.fill(
                phi,
                IntStream.range(0, walls.size())
                        .filter(face -> walls.get(face).anchors())
                        .mapToDouble(face -> load.datum()[face])
                        .average()
                        .orElse(0));
        for (int face = 0; face < walls.size(); face++) {
            if (walls.get(face).kind() == Wall.Kind.VALUE) {
                phi[mesh.cells() + face] = load.datum()[face];
            }
        }
        return phi;
    }
}
