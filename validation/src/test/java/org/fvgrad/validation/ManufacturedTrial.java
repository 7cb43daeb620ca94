package org.fvgrad.validation;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.problems.CaseFile;

/**
 * A random smooth problem on the unit square, on three levels of a random grid. Its solution is
 * φ = c + sin(ax + p) exp(by), whose probe and fluxes are known in closed form. The case does not name it, so that a
 * study follows the fluxes too.
 */
final class ManufacturedTrial {
    private static final List<String> GRIDS =
            List.of("cartesian", "perturbed", "cartesian-tri-random", "perturbed-tri-orderly", "perturbed-tri-random");
    private static final List<String> SCHEMES = List.of("AUTO", "AUTO", "LS(2)", "TG(2)", "LSX(2)");

    private final SplittableRandom random;
    private final double a;
    private final double b;
    private final double c;
    private final double p;
    private final double u;
    private final double v;
    private final double x;
    private final double y;

    ManufacturedTrial(long seed) {
        random = new SplittableRandom(seed);
        a = random.nextDouble(0.5, 4);
        b = random.nextDouble(0.3, 2) * (random.nextBoolean() ? 1 : -1);
        c = random.nextDouble(-2, 2);
        p = random.nextDouble(0, 6);
        double speed = random.nextBoolean() ? 0 : 5;
        u = speed * random.nextDouble(-1, 1);
        v = speed * random.nextDouble(-1, 1);
        x = random.nextDouble(0.05, 0.95);
        y = random.nextDouble(0.05, 0.95);
    }

    /** The probe and the fluxes on three levels from this one. */
    Results run(int coarsest) {
        double reaction = random.nextBoolean() ? 0 : random.nextDouble(5);
        String text = String.format(Locale.ROOT, """
                equation.velocity = [%5$s, %6$s]
                equation.reaction = %7$s
                equation.source = '''((%1$s)^2 - (%2$s)^2 + (%6$s)*(%2$s) + %7$s)*sin(%1$s*x + %4$s)*exp(%2$s*y)
                    + (%5$s)*%1$s*cos(%1$s*x + %4$s)*exp(%2$s*y) + %7$s*(%3$s)'''
                default-boundary.value = '%3$s + sin(%1$s*x + %4$s)*exp(%2$s*y)'
                output.probes = [[%8$s, %9$s]]
                """, a, b, c, p, u, v, reaction, x, y);
        return Study.create()
                .grids(GridFamily.named(GRIDS.get(random.nextInt(GRIDS.size()))))
                .seeds(random.nextInt(1_000_000))
                .levels(coarsest, coarsest + 2)
                .schemes(SCHEMES.get(random.nextInt(SCHEMES.size())))
                .problems(CaseFile.parse("trial", text))
                .run()
                .where(row -> row.value().isPresent());
    }

    /** The true value of a probe or a flux. */
    double truth(Row row) {
        return switch (row.target().orElseThrow()) {
            case "left" -> -alongX(0);
            case "right" -> alongX(1);
            case "bottom" -> -alongY(0);
            case "top" -> alongY(1);
            default -> c + Math.sin(a * x + p) * Math.exp(b * y);
        };
    }

    private double alongX(double at) {
        return u * c + (u * Math.sin(a * at + p) - a * Math.cos(a * at + p)) * Math.expm1(b) / b;
    }

    private double alongY(double at) {
        return v * c + (v - b) * Math.exp(b * at) * (Math.cos(p) - Math.cos(a + p)) / a;
    }
}
