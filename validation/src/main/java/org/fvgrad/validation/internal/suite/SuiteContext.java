package org.fvgrad.validation.internal.suite;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.FieldSample;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.rows.ExperimentOutcome;
import org.fvgrad.validation.internal.rows.NoResultException;

/**
 * What a suite runs with.
 *
 * @param meshDir a folder of public meshes
 * @param finestLevel for tests: a cap on all levels
 * @param substitution for tests: the scheme that is computed in the place of each, under the name of the original
 * @param experiments the outcomes of the experiments by name, once they have run
 */
public record SuiteContext(
        Optional<Path> meshDir,
        int finestLevel,
        UnaryOperator<GradientScheme> substitution,
        Map<String, ExperimentOutcome> experiments) {

    public static final SuiteContext DEFAULT =
            new SuiteContext(Optional.empty(), Integer.MAX_VALUE, UnaryOperator.identity(), Map.of());

    public SuiteContext withMeshDir(Path folder) {
        return new SuiteContext(Optional.of(folder), finestLevel, substitution, experiments);
    }

    public SuiteContext withFinestLevel(int level) {
        return new SuiteContext(meshDir, level, substitution, experiments);
    }

    public SuiteContext withSubstitution(UnaryOperator<GradientScheme> replacement) {
        return new SuiteContext(meshDir, finestLevel, replacement, experiments);
    }

    SuiteContext withExperiments(Map<String, ExperimentOutcome> outcomes) {
        return new SuiteContext(meshDir, finestLevel, substitution, outcomes);
    }

    /** The level to use where a suite wants this one. */
    public int level(int wanted) {
        return Math.min(wanted, finestLevel);
    }

    /** The study on these levels. Under a cap, a range keeps up to three levels, so that it still shows orders. */
    public Study levels(Study study, int from, int to) {
        return study.levels(Math.min(from, Math.max(0, level(to) - Math.min(2, to - from))), level(to));
    }

    /** The scheme to compute with outside a study, whose cases are substituted for it. */
    public GradientScheme scheme(GradientScheme wanted) {
        return substitution.apply(wanted);
    }

    /** The gradient of a field outside a study. */
    public VectorField gradient(String name, Mesh mesh, FieldSample field) {
        return scheme(GradientScheme.parse(name))
                .on(mesh)
                .withExact(field.gradient())
                .apply(field.values());
    }

    /** The numbers of an experiment. */
    public double[] valuesOf(String experiment) {
        ExperimentOutcome outcome = experiments.get(experiment);
        if (outcome == null) {
            throw new NoResultException("There is no experiment '" + experiment + "'.");
        }
        if (outcome.status() != Status.OK) {
            throw new NoResultException(outcome.reason().orElse(experiment), outcome.isSkipped());
        }
        return outcome.values().stream().mapToDouble(Double::doubleValue).toArray();
    }
}
