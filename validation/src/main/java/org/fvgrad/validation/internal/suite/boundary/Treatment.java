package org.fvgrad.validation.internal.suite.boundary;

import java.util.List;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.validation.BoundaryFaces;
import org.fvgrad.validation.Results;

/** A gradient for the boundary cells. All other cells have LS(2). */
public enum Treatment {
    FIRST_ORDER("LS(2)", inside()),
    LEAST_SQUARES("LS(3)", inside().withBoundaryScheme(GradientScheme.leastSquares(3))),
    TAYLOR_GAUSS("TG(2)", inside().withBoundaryScheme(GradientScheme.taylorGauss(2))),
    WITHOUT_FACES("no boundary faces", inside().withoutBoundaryFaces()),
    EXACT("exact", inside().withBoundaryScheme(GradientScheme.EXACT));

    static final List<Treatment> ALL = List.of(values());

    /** All but the exact gradient, with which little is left on harco but an error that stays along its slanted sides. */
    static final List<Treatment> COMPUTED = List.of(FIRST_ORDER, LEAST_SQUARES, TAYLOR_GAUSS, WITHOUT_FACES);

    static final List<Treatment> SECOND_ORDER = List.of(LEAST_SQUARES, TAYLOR_GAUSS);

    /** Those that are compared with the first. */
    static final List<Treatment> ALTERNATIVES = ALL.subList(1, ALL.size());

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // Schemes are immutable, though not annotated so.
    final GradientScheme scheme;

    Treatment(String label, GradientScheme scheme) {
        this.label = label;
        this.scheme = scheme;
    }

    private static GradientScheme inside() {
        return GradientScheme.leastSquares(2);
    }

    Results in(Results results) {
        return results.boundaryScheme(
                        scheme.boundaryScheme().map(GradientScheme::name).orElse(""))
                .boundaryFaces(scheme.usesBoundaryFaces() ? BoundaryFaces.USE : BoundaryFaces.OMIT);
    }

    /** A line in a plot is named, and so drawn, after the scheme of the boundary cells. */
    String lineName() {
        return this == WITHOUT_FACES ? FIRST_ORDER + ", " + label : label;
    }

    @Override
    public String toString() {
        return label;
    }
}
