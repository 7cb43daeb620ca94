package org.fvgrad.validation.internal.suite.stability;

import static org.fvgrad.validation.internal.suite.stability.RoundOffExperiments.TRACED;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.Fields;
import org.fvgrad.validation.Precision;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.figure.Axis;
import org.fvgrad.validation.internal.figure.LinePlot;
import org.fvgrad.validation.internal.plan.Experiment;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.Findings;
import org.fvgrad.validation.internal.suite.Suite;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.paper.ErrorPlots;
import org.fvgrad.validation.internal.suite.paper.Errors;
import org.fvgrad.validation.internal.suite.paper.Schemes;
import org.fvgrad.validation.internal.suite.paper.ThinClaims;

/** Claims S1 to S9: the instability of large exponents on thin cells, and the paper's explanation of it. */
public final class StabilitySuite extends Suite {
    public StabilitySuite() {
        super("stability", "The paper's findings on round-off: centre rules, extended precision, SVD and downscaling");
    }

    @Override
    public List<Study> studies(SuiteContext context) {
        return RoundOffClaims.studies(context);
    }

    @Override
    public List<Experiment> experiments(SuiteContext context) {
        return new RoundOffExperiments(context).all();
    }

    @Override
    public Findings assess(Results results, SuiteContext context) {
        RoundOffExperiments experiments = new RoundOffExperiments(context);
        ModelClaims model = new ModelClaims(context);
        List<Check> checks = new ArrayList<>(new RoundOffClaims(results, experiments).checks());
        checks.addAll(model.checks());
        Errors harc = Errors.of(results, "harc", Fields.RADIAL);
        return new Findings(
                checks,
                List.of(
                        headline(harc.in(Precision.DOUBLE), context),
                        centreRules(harc.in(Precision.DOUBLE)),
                        arithmetic(harc.with(CentreRule.AVERAGE), experiments),
                        oblique(results),
                        model.section()));
    }

    private static Section headline(Errors harc, SuiteContext context) {
        List<List<String>> rows = new ArrayList<>();
        for (String scheme : RoundOffClaims.LEAST_SQUARES) {
            Stream<String> errors =
                    RoundOffClaims.RULES.stream().map(rule -> harc.with(rule).finestText(scheme));
            rows.add(Stream.concat(Stream.of(scheme), errors).toList());
        }
        return Section.titled("Round-off in the cell centres")
                .paragraph("On thin quadrilaterals the centres above and below a cell should lie on one line with its"
                        + " own. Round-off misaligns them, and a scheme with a large exponent turns that into a spurious"
                        + " gradient along the wall. The paper advises q ≤ 2. Errors are divided by the field's average"
                        + " gradient G.")
                .table(new DataTable(
                        "Mean error / G of the radial field on harc level " + context.level(ThinClaims.FINEST)
                                + ", by centre rule",
                        Schemes.both(
                                List.of("Scheme"),
                                RoundOffClaims.RULES.stream()
                                        .map(CentreRule::toString)
                                        .toList()),
                        rows));
    }

    private static Section centreRules(Errors harc) {
        Section section = Section.titled("The centre rules");
        for (CentreRule rule : RoundOffClaims.RULES) {
            section = section.figure(
                    "harc-" + rule + "-centres",
                    "The radial field in double precision, with `--centre " + rule + "`.",
                    () -> ErrorPlots.againstLevel(
                            "harc, " + rule + " centres", harc.with(rule), RoundOffClaims.LEAST_SQUARES));
        }
        return section;
    }

    private static Section arithmetic(Errors harc, RoundOffExperiments experiments) {
        return Section.titled("Precision and conditioning")
                .paragraph("Extended precision is double-double, with about 32 digits. It cures the instability only if"
                        + " the centres share in it, so the gradient's own arithmetic is not to blame.")
                .figure(
                        "harc-precision",
                        "The radial field, with average centres. The line with only the centres in double lies on that of double.",
                        () -> precisions(harc, experiments))
                .figure(
                        "harc-condition-numbers",
                        "The condition number of D^½R does not grow with the level, as the instability does.",
                        () -> conditionNumbers(experiments));
    }

    private static LinePlot precisions(Errors harc, RoundOffExperiments experiments) {
        LinePlot plot = LinePlot.of(Axis.level(), Axis.log(harc.label())).title(TRACED + " on harc");
        for (Precision precision : Precision.values()) {
            plot = plot.scheme(
                    TRACED + ", " + precision,
                    harc.in(precision).levels(TRACED),
                    harc.in(precision).byLevel(TRACED));
        }
        return plot.scheme(
                        TRACED + ", extended with centres in double",
                        experiments.mixedLevels().asDoubleStream().toArray(),
                        experiments
                                .mixedLevels()
                                .mapToDouble(experiments::mixedError)
                                .toArray())
                .order(2);
    }

    private static LinePlot conditionNumbers(RoundOffExperiments experiments) {
        LinePlot plot =
                LinePlot.of(Axis.level(), Axis.log("Mean condition number")).title("harc");
        for (int q : RoundOffExperiments.SVD_EXPONENTS) {
            plot = plot.scheme(
                    Schemes.name("LSA", q),
                    experiments.svdLevels().asDoubleStream().toArray(),
                    experiments
                            .svdLevels()
                            .mapToDouble(level -> experiments.svd(level, q).conditionNumber())
                            .toArray());
        }
        return plot;
    }

    private static Section oblique(Results results) {
        Section section = Section.titled("q = 3 on harco, with gauss centres");
        for (Field field : List.of(Fields.RADIAL, Fields.AZIMUTHAL)) {
            for (Precision precision : Precision.values()) {
                Errors errors = Errors.of(results, "harco", field).in(precision);
                section = section.figure(
                        "harco-" + field.name() + "-" + precision,
                        "The " + field.name() + " field in " + precision + " precision.",
                        () -> ErrorPlots.againstLevel(
                                "harco, " + field.name() + ", " + precision, errors, ThinClaims.CUBIC));
            }
        }
        return section;
    }
}
