package org.fvgrad.problems.internal.posing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fvgrad.fvm.Diffusivity;
import org.fvgrad.fvm.NonlinearFunction;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.ScalarFunction;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.InputPlace;

/** Γ as it is written: the rows of a tensor, or one formula that stands on its diagonal. */
public record DiffusivityFormula(List<List<Formula>> rows, InputPlace origin) {
    static final DiffusivityFormula UNIT = isotropic(Formula.ONE);

    private static final double ASYMMETRY = 1e-12;

    public static DiffusivityFormula isotropic(Formula gamma) {
        return new DiffusivityFormula(List.of(List.of(gamma)), gamma.origin());
    }

    public boolean isTensor() {
        return rows.size() > 1;
    }

    public Formula entry(int row, int column) {
        return isTensor()
                ? rows.get(row).get(column)
                : row == column ? rows.get(0).get(0) : Formula.ZERO;
    }

    public Stream<Formula> formulas() {
        return rows.stream().flatMap(List::stream);
    }

    /** The same for the solver. It is checked wherever the solver evaluates it, so that an error can name its line. */
    Diffusivity toDiffusivity() {
        if (formulas().anyMatch(Formula::usesPhi)) {
            List<NonlinearFunction> entries = new ArrayList<>();
            for (int i = 0; i < rows.size(); i++) {
                for (int j = i; j < rows.size(); j++) {
                    entries.add(j == 0 ? this::checkedFirstEntry : entry(i, j)::at);
                }
            }
            return Diffusivity.nonlinear(entries.toArray(NonlinearFunction[]::new));
        }
        ScalarFunction xx =
                formulas().allMatch(Formula::isConstant) && checkedIfConstant().isTensor()
                        ? entry(0, 0)
                        : new FirstEntry(this);
        return switch (rows.size()) {
            case 1 -> isConstant() ? Diffusivity.isotropic(checkedFirstEntry(0, 0, 0, 0)) : Diffusivity.isotropic(xx);
            case 2 -> Diffusivity.tensor(xx, entry(0, 1), entry(1, 1));
            default -> Diffusivity.tensor(xx, entry(0, 1), entry(0, 2), entry(1, 1), entry(1, 2), entry(2, 2));
        };
    }

    /** It equals another of the same formulas, which tells the solver that Γ has not changed in time. */
    private record FirstEntry(DiffusivityFormula gamma) implements ScalarFunction {
        @Override
        public double at(double x, double y) {
            return at(x, y, 0);
        }

        @Override
        public double at(double x, double y, double z) {
            return gamma.checkedFirstEntry(x, y, z, 0);
        }
    }

    public DiffusivityFormula map(UnaryOperator<Formula> change) {
        return new DiffusivityFormula(
                rows.stream().map(row -> row.stream().map(change).toList()).toList(), origin);
    }

    /** Refuses early what is wrong everywhere. */
    public DiffusivityFormula checkedIfConstant() {
        if (isConstant()) {
            checkedFirstEntry(0, 0, 0, 0);
        }
        return this;
    }

    private boolean isConstant() {
        return formulas().allMatch(Formula::isConstant);
    }

    private double checkedFirstEntry(double x, double y, double z, double phi) {
        if (!isTensor()) {
            double gamma = entry(0, 0).at(x, y, z, phi);
            if (gamma < 0) {
                throw origin.error("The diffusivity is negative" + where(x, y, z) + ": " + Numbers.brief(gamma));
            }
            return gamma;
        }
        double[][] gamma = new double[rows.size()][rows.size()];
        boolean symmetric = true;
        for (int i = 0; i < gamma.length; i++) {
            for (int j = i; j >= 0; j--) {
                gamma[i][j] = entry(i, j).at(x, y, z, phi);
                gamma[j][i] = i == j ? gamma[i][j] : entry(j, i).at(x, y, z, phi);
                symmetric &= Math.abs(gamma[i][j] - gamma[j][i])
                        <= ASYMMETRY * (Math.abs(gamma[i][i]) + Math.abs(gamma[j][j]));
            }
        }
        if (symmetric && isPositiveDefinite(gamma)) {
            return gamma[0][0];
        }
        String shown = Arrays.stream(gamma)
                .map(row -> Arrays.stream(row).mapToObj(Numbers::brief).collect(Collectors.joining(", ", "[", "]")))
                .collect(Collectors.joining(", ", "[", "]"));
        throw origin.error("The diffusivity tensor is not " + (symmetric ? "positive definite" : "symmetric")
                + where(x, y, z) + ": " + shown + ".\nIt must be "
                + (gamma.length == 2
                        ? "[[a, b], [b, d]] with a > 0 and a*d > b*b."
                        : "[[a, b, c], [b, d, e], [c, e, f]] with a > 0, a*d > b*b and a positive determinant."));
    }

    /** Whether elimination meets only positive pivots. */
    private static boolean isPositiveDefinite(double[][] g) {
        double second = g[1][1] - g[0][1] / g[0][0] * g[0][1];
        if (!(g[0][0] > 0 && second > 0)) {
            return false;
        }
        if (g.length == 2) {
            return true;
        }
        double coupling = g[1][2] - g[0][1] / g[0][0] * g[0][2];
        return g[2][2] - g[0][2] / g[0][0] * g[0][2] - coupling / second * coupling > 0;
    }

    private String where(double x, double y, double z) {
        return isConstant()
                ? ""
                : " at "
                        + (rows.size() == 3
                                ? Numbers.position(3, x, y, z)
                                : entry(0, 0).position(x, y, z));
    }

    /** a·Γb at a point of a mesh. */
    double between(double[] a, double[] b, Mesh mesh, int point) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            double row = 0;
            for (int j = 0; j < b.length; j++) {
                row += entry(i, j).at(mesh, point) * b[j];
            }
            sum += a[i] * row;
        }
        return sum;
    }
}
