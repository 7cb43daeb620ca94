package org.fvgrad.validation.internal.suite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.plan.Plan;
import org.fvgrad.validation.internal.plan.Task;
import org.fvgrad.validation.internal.rows.ExperimentOutcome;
import org.fvgrad.validation.internal.rows.Orders;
import org.fvgrad.validation.internal.rows.TaskOutcome;
import org.fvgrad.validation.internal.run.Runner;

/** Some suites as one plan, and their findings from its outcomes. */
public final class SuiteRun {
    private final SuiteContext context;
    private final Map<Suite, List<Task>> tasks = new LinkedHashMap<>();
    private final Plan plan;

    public SuiteRun(List<Suite> suites, SuiteContext context) {
        this.context = context;
        for (Suite suite : suites) {
            List<Task> own = new ArrayList<>();
            for (Study study : suite.studies(context)) {
                Plan.casesOf(study).forEach(one -> own.add(one.substituting(context.substitution())));
            }
            own.addAll(suite.experiments(context));
            tasks.put(suite, own);
        }
        plan = new Plan(tasks.values().stream().flatMap(List::stream).toList());
    }

    /** Runs one suite from start to end. */
    public static Findings run(Suite suite, SuiteContext context) {
        SuiteRun run = new SuiteRun(List.of(suite), context);
        return run.assess(suite, Runner.runAll(run.plan));
    }

    public Plan plan() {
        return plan;
    }

    /** The findings of each suite by its name, from the outcomes of all tasks in the order of the plan. */
    public Map<String, Findings> assess(List<TaskOutcome> outcomes) {
        Map<String, Findings> findings = new LinkedHashMap<>();
        tasks.keySet().forEach(suite -> findings.put(suite.name, assess(suite, outcomes)));
        return findings;
    }

    private Findings assess(Suite suite, List<TaskOutcome> all) {
        List<TaskOutcome> own = tasks.getOrDefault(suite, List.of()).stream()
                .mapToInt(plan::indexOf)
                .distinct()
                .mapToObj(all::get)
                .toList();
        Map<String, ExperimentOutcome> experiments = new HashMap<>();
        for (TaskOutcome outcome : own) {
            if (outcome instanceof ExperimentOutcome experiment) {
                experiments.put(experiment.name(), experiment);
            }
        }
        return suite.assess(Orders.results(own), context.withExperiments(experiments));
    }
}
