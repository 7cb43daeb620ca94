package org.fvgrad.gradients.internal.scheme;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fvgrad.gradients.Stencil;
import org.fvgrad.gradients.internal.auto.Auto;
import org.fvgrad.gradients.internal.scheme.PaperWeights.Kind;
import org.fvgrad.gradients.internal.stencil.CellRule;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.Names;
import org.slf4j.LoggerFactory;

/** The built-in schemes. A new one is a {@link CellRule} or a {@link Weights}, and a line here. */
public final class SchemeCatalogue {
    private static final Projection LSXB_2 =
            new Projection(Stencil.VERTICES_AND_BOUNDARY, new PaperWeights(Kind.LS, 2));

    private static final List<Entry> ENTRIES = List.of(
            fixed(
                    "AUTO",
                    new Auto(),
                    "a fit that each cell chooses from its geometry; second-order on irregular grids too"),
            paper("LS", Stencil.FACES, Kind.LS, "least squares, V = R/|R|^q"),
            new Entry(
                    "LS",
                    List.of("q", "q'"),
                    p -> new TwoExponents(p[0], p[1]),
                    "LS(q) with the exponent q' along thin cells"),
            paper("LSA", Stencil.FACES, Kind.LSA, "least squares weighted by face length, V = |S| R/|R|^q"),
            paper("LSD", Stencil.FACES, Kind.LSD, "least squares weighted against crowded directions"),
            paper("TG", Stencil.FACES, Kind.TG, "Taylor-Gauss, V = S/|R|^q"),
            paper("TGI", Stencil.FACES, Kind.TGI, "Taylor-Gauss at points interpolated towards the faces"),
            fixed("QG", GreenGauss.SELF_CORRECTED, "self-corrected Green-Gauss, equal to TGI(0)"),
            paper("LSX", Stencil.VERTICES, Kind.LS, "LS on the cells that share a vertex"),
            paper("LSDX", Stencil.VERTICES, Kind.LSD, "LSD on the cells that share a vertex"),
            paper("LSXB", Stencil.VERTICES_AND_BOUNDARY, Kind.LS, "LSX with every boundary face at a vertex"),
            paper("LSDXB", Stencil.VERTICES_AND_BOUNDARY, Kind.LSD, "LSDX with every boundary face at a vertex"),
            new Entry(
                    "LSH",
                    List.of("q"),
                    p -> new HybridStencil(new PaperWeights(Kind.LS, p[0])),
                    "LS where neighbours lie in opposite pairs, LSX elsewhere"),
            fixed("GG", GreenGauss.NEAREST, "Green-Gauss, inconsistent on skewed grids"),
            new Entry("IGG", List.of("n"), p -> IteratedGreenGauss.of(p[0]), "Green-Gauss with n skewness corrections"),
            fixed("NGG", new NodeGreenGauss(), "node-based Green-Gauss"),
            fixed("Gauss linear", GreenGauss.OPENFOAM, "OpenFOAM's Green-Gauss, inconsistent on skewed grids"),
            fixed("leastSquares", new OpenFoamLeastSquares(), "OpenFOAM's, inconsistent in skewed boundary cells"),
            fixed("pointCellsLeastSquares", LSXB_2, "OpenFOAM's name for LSXB(2)"),
            fixed("exact", new Prescribed(), "the known gradient of the field, for comparison"));

    private static final Map<String, String> LONG_NAMES = Map.of("greengauss", "gg", "taylorgauss", "tg");

    private SchemeCatalogue() {}

    /** A family of schemes. Two entries may share a name if they differ in their number of parameters. */
    private record Entry(String name, List<String> parameters, Function<double[], CellRule> rule, String description) {
        String pattern() {
            return parameters.isEmpty() ? name : name + "(" + String.join(",", parameters) + ")";
        }
    }

    private static Entry paper(String name, Stencil stencil, Kind kind, String description) {
        return new Entry(name, List.of("q"), p -> new Projection(stencil, new PaperWeights(kind, p[0])), description);
    }

    private static Entry fixed(String name, CellRule rule, String description) {
        return new Entry(name, List.of(), p -> rule, description);
    }

    public static NamedRule create(String family, double... parameters) {
        List<Entry> named = named(family);
        for (Entry entry : named) {
            if (entry.parameters.size() == parameters.length) {
                CellRule rule = entry.rule.apply(parameters);
                return new NamedRule(entry.name + bracketed(parameters), rule);
            }
        }
        Entry first = named.get(0);
        throw new InputException("Write the scheme " + first.name + " as "
                + named.stream().map(Entry::pattern).collect(Collectors.joining(" or "))
                + (first.parameters.size() == 1 ? ", for example " + first.name + "(2)." : ", with nothing after it."));
    }

    private static List<Entry> named(String family) {
        String wanted = LONG_NAMES.getOrDefault(key(family), key(family));
        if (wanted.equals("leastsquares") && !family.equalsIgnoreCase(wanted)) {
            LoggerFactory.getLogger(SchemeCatalogue.class)
                    .warn("'{}' is read as OpenFOAM's leastSquares. For plain least squares, write LS(2).", family);
        }
        List<Entry> named =
                ENTRIES.stream().filter(entry -> key(entry.name).equals(wanted)).toList();
        if (named.isEmpty()) {
            throw Names.unknown(
                    "scheme",
                    family,
                    ENTRIES.stream().map(Entry::name).distinct().toList());
        }
        return named;
    }

    /** Blanks and dashes do not count: {@code Gauss linear} can be typed without quotes. */
    private static String key(String name) {
        return Names.normalise(name).replace(" ", "").replace("-", "");
    }

    private static String bracketed(double[] parameters) {
        return parameters.length == 0
                ? ""
                : Arrays.stream(parameters)
                        .mapToObj(
                                p -> BigDecimal.valueOf(p).stripTrailingZeros().toPlainString())
                        .collect(Collectors.joining(",", "(", ")"));
    }

    public static Map<String, String> descriptions() {
        Map<String, String> descriptions = new LinkedHashMap<>();
        ENTRIES.forEach(entry -> descriptions.put(entry.pattern(), entry.description));
        return Collections.unmodifiableMap(descriptions);
    }
}
