package org.fvgrad.validation.internal.suite.paper;

import java.util.List;
import java.util.stream.Stream;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.problems.Field;
import org.fvgrad.validation.Study;

/** The groups of schemes that the paper speaks of, by name. */
public final class Schemes {
    public static final int LARGEST_Q = 5;
    static final List<String> FAMILIES = List.of("LS", "LSA", "LSD", "TG", "TGI", "LSX", "LSDX");
    static final List<String> COMPACT = of("LS(0..5),LSA(0..5),LSD(0..5),TG(0..5),TGI(0..5)");
    public static final List<String> EXTENDED = of("LSX(0..5),LSDX(0..5)");
    static final List<String> PROJECTIONS = both(COMPACT, EXTENDED);

    private Schemes() {}

    public static List<String> of(String list) {
        return GradientScheme.parseList(list).stream().map(GradientScheme::name).toList();
    }

    public static List<String> both(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    public static String name(String family, int q) {
        return family + "(" + q + ")";
    }

    /** A study of one field with these schemes on one grid. */
    public static Study study(String grid, Field field, List<String> schemes) {
        return Study.create().grids(GridFamily.named(grid)).fields(field).schemes(String.join(",", schemes));
    }
}
