package org.fvgrad.validation.internal.suite;

import java.util.List;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.plan.Experiment;

/**
 * Studies, and the checks that judge their rows. All heavy work belongs in {@link #studies} or {@link #experiments},
 * which are saved, resumed and sharded; a case that two suites share runs once. List a new suite in {@link Suites}.
 */
public abstract class Suite {
    public final String name;
    /** One line for {@code fvgrad list}. */
    public final String description;

    protected Suite(String name, String description) {
        this.name = name;
        this.description = description;
    }

    public boolean isPartOfAll() {
        return true;
    }

    public abstract List<Study> studies(SuiteContext context);

    /** Other heavy work, whose numbers {@link SuiteContext#valuesOf} gives to {@link #assess}. */
    public List<Experiment> experiments(SuiteContext context) {
        return List.of();
    }

    /** Judges the rows of this suite's own studies. */
    public abstract Findings assess(Results results, SuiteContext context);
}
