package org.fvgrad.validation.internal.suite.auto;

import java.util.ArrayList;
import java.util.List;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.Findings;
import org.fvgrad.validation.internal.suite.Suite;
import org.fvgrad.validation.internal.suite.SuiteContext;

/** What {@link AutoSuite} only samples: every aspect ratio in 2D, and a finer level and several seeds in 3D. */
public final class LongAutoSuite extends Suite {
    private static final List<Contest> CONTESTS = Contest.inSpace(3, 4, List.of(1L, 2L, 3L));

    public LongAutoSuite() {
        super("auto-long", "AUTO at many aspect ratios, and on finer 3D grids with several seeds");
    }

    @Override
    public boolean isPartOfAll() {
        return false;
    }

    @Override
    public List<Study> studies(SuiteContext context) {
        List<Study> studies = new ArrayList<>(Scores.studies(Scores.ASPECT_RATIOS, context));
        CONTESTS.forEach(contest -> studies.addAll(contest.studies(context)));
        return studies;
    }

    @Override
    public Findings assess(Results results, SuiteContext context) {
        List<Check> checks = new ArrayList<>(new Scores(results, context).checks(Scores.ASPECT_RATIOS));
        CONTESTS.forEach(contest -> checks.addAll(contest.checks(results, context)));
        return new Findings(
                checks,
                CONTESTS.stream()
                        .map(contest -> contest.section(results, context))
                        .toList());
    }
}
