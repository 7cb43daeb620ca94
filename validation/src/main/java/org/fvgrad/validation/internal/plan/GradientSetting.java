package org.fvgrad.validation.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.internal.precision.ExtendedGradient;
import org.fvgrad.grids.InputException;
import org.fvgrad.validation.BoundaryFaces;
import org.fvgrad.validation.Precision;
import org.fvgrad.validation.internal.rows.GradientKey;

/** A scheme, complete with what it does at the boundary, and its name in results. */
public record GradientSetting(GradientKey key, GradientScheme scheme) {
    public static GradientSetting of(GradientScheme scheme, Precision precision) {
        if (precision == Precision.EXTENDED) {
            ExtendedGradient.requireFormula(scheme);
        }
        BoundaryFaces faces = scheme.usesBoundaryFaces() ? BoundaryFaces.USE : BoundaryFaces.OMIT;
        Optional<String> boundary = scheme.boundaryScheme().map(GradientScheme::name);
        return new GradientSetting(new GradientKey(scheme.name(), boundary, faces, precision), scheme);
    }

    /** Every combination of the choices, once. An empty list stands for the default. */
    public static List<GradientSetting> combine(
            List<GradientScheme> schemes,
            List<GradientScheme> boundarySchemes,
            List<BoundaryFaces> faces,
            List<Precision> precisions) {
        List<GradientSetting> settings = new ArrayList<>();
        for (GradientScheme inside : schemes.isEmpty() ? List.of(GradientScheme.defaultScheme()) : schemes) {
            List<GradientScheme> pairs = boundarySchemes.isEmpty()
                    ? List.of(inside)
                    : boundarySchemes.stream().map(inside::withBoundaryScheme).toList();
            for (GradientScheme pair : pairs) {
                for (BoundaryFaces choice : SolverChoices.or(faces, BoundaryFaces.USE)) {
                    GradientScheme scheme = choice == BoundaryFaces.USE ? pair : withoutFaces(pair, faces);
                    for (Precision precision : SolverChoices.or(precisions, Precision.DOUBLE)) {
                        addOnce(of(scheme, precision), settings);
                    }
                }
            }
        }
        return settings;
    }

    /** GG and its kin need the boundary faces. Where both kinds of stencil are asked for, they take part with theirs. */
    private static GradientScheme withoutFaces(GradientScheme scheme, List<BoundaryFaces> asked) {
        try {
            return scheme.withoutBoundaryFaces();
        } catch (InputException e) {
            if (asked.contains(BoundaryFaces.USE)) {
                return scheme;
            }
            throw e;
        }
    }

    private static void addOnce(GradientSetting setting, List<GradientSetting> settings) {
        if (settings.contains(setting)) {
            return;
        }
        if (settings.stream().anyMatch(other -> other.key.equals(setting.key))) {
            throw new InputException(
                    "Two different schemes are called " + setting.scheme + ". Give each a name of its own.");
        }
        settings.add(setting);
    }

    public boolean needsExactGradient() {
        String exact = GradientScheme.EXACT.name();
        return key.scheme().equals(exact) || key.boundaryScheme().equals(Optional.of(exact));
    }
}
