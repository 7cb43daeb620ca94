package org.fvgrad.validation.internal.suite.boundary;

import java.util.ArrayList;
import java.util.List;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.plan.Experiment;
import org.fvgrad.validation.internal.suite.Findings;
import org.fvgrad.validation.internal.suite.Suite;
import org.fvgrad.validation.internal.suite.SuiteContext;

/** What accuracy in boundary cells is worth: the interior gradient is held, and only theirs varies. */
public final class BoundarySuite extends Suite {
    static final int FINEST = 6;

    private static final int COARSEST = 3;
    private static final int LINEAR_LEVEL = 3;

    public BoundarySuite() {
        super("boundary", "What accuracy in boundary cells is worth, by grid, wall, flux and closure");
    }

    @Override
    public List<Study> studies(SuiteContext context) {
        List<Study> studies = new ArrayList<>();
        Setup.all().forEach(setup -> studies.add(context.levels(setup.study(), COARSEST, FINEST)));
        for (GridFamily grid : Setup.GRIDS) {
            studies.add(
                    context.levels(Setup.usual(grid).with(WallProblem.LINEAR).study(), LINEAR_LEVEL, LINEAR_LEVEL));
        }
        return studies;
    }

    @Override
    public List<Experiment> experiments(SuiteContext context) {
        return WallProfile.all(context).stream().map(WallProfile::experiment).toList();
    }

    @Override
    public Findings assess(Results results, SuiteContext context) {
        return new Findings(new BoundaryChecks(results, context).all(), new BoundarySections(results, context).all());
    }
}
