package org.fvgrad.validation.internal.suite.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fvgrad.problems.Fields;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.Findings;
import org.fvgrad.validation.internal.suite.Suite;
import org.fvgrad.validation.internal.suite.SuiteContext;

/** Claims P1 to P21: the accuracy of the gradients alone, on the paper's grids and levels. */
public final class PaperSuite extends Suite {
    public PaperSuite() {
        super("paper", "The findings of Syrakos et al. on the accuracy of gradients, with their figures");
    }

    @Override
    public List<Study> studies(SuiteContext context) {
        return Stream.of(Exactness.studies(context), OrdinaryClaims.studies(context), ThinClaims.studies(context))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Findings assess(Results all, SuiteContext context) {
        Results results = all.subset(Subset.ALL);
        Exactness exactness = new Exactness(results, context);
        List<Check> checks = new ArrayList<>(exactness.checks());
        checks.addAll(new OrdinaryClaims(results).checks());
        checks.addAll(new ThinClaims(results).checks());
        List<Section> sections = new ArrayList<>(List.of(headline(results, context)));
        sections.addAll(new PaperFigures(results, context).sections());
        sections.add(exactness.section());
        return new Findings(checks, sections);
    }

    private static Section headline(Results results, SuiteContext context) {
        List<List<String>> rows = new ArrayList<>();
        for (String grid : OrdinaryClaims.GRIDS) {
            Errors errors = Errors.of(results, grid, Fields.TANH);
            if (Schemes.PROJECTIONS.stream()
                    .allMatch(scheme -> Arrays.stream(errors.byLevel(scheme)).allMatch(e -> e > 0))) {
                String compact = errors.best(Schemes.COMPACT);
                String extended = errors.best(Schemes.EXTENDED);
                rows.add(List.of(
                        grid,
                        compact,
                        Digits.error(errors.error(compact)),
                        extended,
                        Digits.error(errors.error(extended))));
            }
        }
        return Section.titled("The paper, recomputed")
                .paragraph("The claims are those of Syrakos et al., arXiv:2111.02182. Its elliptic, patched and"
                        + " perturbed grids are defined in an earlier paper, so ours have parameters of our own.")
                .paragraph(
                        "Orders are taken between the two finest levels. Order 2 means 1.85 to 2.2, order 1 means"
                                + " 0.85 to 1.25, and order 0 means -0.15 to 0.25. A ratio of about 2 or 3 is within 25% of it.")
                .table(new DataTable(
                        "The least mean errors for tanh x tanh y at level " + context.level(OrdinaryClaims.FINEST),
                        List.of("Grid", "Compact stencil", "Error", "Extended stencil", "Error"),
                        rows));
    }
}
