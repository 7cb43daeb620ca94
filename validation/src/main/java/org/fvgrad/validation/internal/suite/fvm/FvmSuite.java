package org.fvgrad.validation.internal.suite.fvm;

import java.util.ArrayList;
import java.util.List;
import org.fvgrad.fvm.SolverMethod;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.problems.Problems;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.plan.Experiment;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.Findings;
import org.fvgrad.validation.internal.suite.Suite;
import org.fvgrad.validation.internal.suite.SuiteContext;

/** What the gradient does to a finite-volume solution, and to the solver that finds it. */
public final class FvmSuite extends Suite {
    static final int FINEST = 6;

    /** The level on which GMRES and deferred correction are compared. */
    static final int SOLVER_LEVEL = 4;

    private static final int COARSEST = 3;

    public FvmSuite() {
        super("fvm", "What the gradient does to the solution and to the solver, on every kind of grid");
    }

    @Override
    public List<Study> studies(SuiteContext context) {
        List<Study> studies = new ArrayList<>();
        for (Testbed trial : Testbed.on(Testbed.GRIDS)) {
            Study study = trial.study(Testbed.SCHEMES);
            studies.add(context.levels(study, COARSEST, trial.finest()));
            studies.add(context.levels(study.methods(SolverMethod.DEFERRED_CORRECTION), SOLVER_LEVEL, SOLVER_LEVEL));
        }
        Testbed.on(GridFamily.all())
                .forEach(trial -> studies.add(context.levels(trial.study(Testbed.SAFE), FINEST - 1, FINEST)));
        for (GridFamily grid : Testbed.GRIDS) {
            studies.add(context.levels(new Testbed(grid, Problems.LINEAR).study(Testbed.SCHEMES), COARSEST, COARSEST));
        }
        return studies;
    }

    @Override
    public List<Experiment> experiments(SuiteContext context) {
        List<Experiment> all = new ArrayList<>(new Hill(context).experiments());
        all.addAll(new Stirring(context).experiments());
        return all;
    }

    @Override
    public Findings assess(Results results, SuiteContext context) {
        List<Check> checks = new ArrayList<>(new AccuracyChecks(results).all());
        checks.addAll(new SolverChecks(results, context).all());
        checks.addAll(new Hill(context).checks());
        checks.addAll(new Stirring(context).checks());
        Iterations iterations = new Iterations(results, context);
        List<Section> sections = new ArrayList<>();
        sections.add(new FvmHeadlines(results, context).section(iterations));
        sections.add(iterations.section());
        sections.add(new Hill(context).section());
        sections.add(new Stirring(context).section());
        Testbed.GRIDS.forEach(grid -> sections.add(new GridSection(grid, results.grid(grid), context).section()));
        return new Findings(checks, sections);
    }
}
