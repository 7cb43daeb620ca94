package org.fvgrad.validation.internal.suite.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.validation.BoundaryFaces;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.figure.Panels;
import org.fvgrad.validation.internal.plan.Experiment;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.Findings;
import org.fvgrad.validation.internal.suite.Suite;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.Verdict;

/** Which of the paper's conclusions hold in three dimensions, for the gradient and for the solution. */
public final class SpaceSuite extends Suite {
    private static final List<Verdict> COUNTED = List.of(Verdict.PASS, Verdict.DIFFERS, Verdict.FAIL, Verdict.SKIPPED);

    /** A conclusion of the paper, and the checks that try it. */
    private record Conclusion(String text, List<Check> checks) {
        List<String> row() {
            List<String> row = new ArrayList<>(List.of(text));
            for (Verdict verdict : COUNTED) {
                row.add(Long.toString(checks.stream()
                        .filter(check -> check.verdict() == verdict)
                        .count()));
            }
            return row;
        }
    }

    public SpaceSuite() {
        super("3d", "Which of the paper's conclusions survive in 3D, for gradient and solution; FVCA6");
    }

    @Override
    public List<Study> studies(SuiteContext context) {
        List<Study> studies = new ArrayList<>();
        Sweep.ALL.forEach(sweep -> studies.addAll(sweep.studies(context)));
        SolveSeries.ALL.forEach(series -> studies.add(series.study(context)));
        studies.add(SolutionFindings.linear(context));
        studies.addAll(WallQuestion.studies(context));
        studies.addAll(Fvca6Tests.studies(context));
        return studies;
    }

    @Override
    public List<Experiment> experiments(SuiteContext context) {
        return Stream.concat(new Causes(context).experiments().stream(), Fvca6Tests.experiments(context).stream())
                .toList();
    }

    @Override
    public Findings assess(Results all, SuiteContext context) {
        // Only the question of the walls varies the boundary cells and the closure.
        Results usual = all.boundaryScheme("")
                .boundaryFaces(BoundaryFaces.USE)
                .where(row -> !row.wallClosure().equals(Optional.of(WallClosure.LINEAR)));
        List<Conclusion> conclusions = conclusions(usual, new Causes(context));
        WallQuestion walls = new WallQuestion(all, context);
        Fvca6Tests fvca = new Fvca6Tests(usual, context);

        List<Check> checks = new ArrayList<>();
        conclusions.forEach(conclusion -> checks.addAll(conclusion.checks));
        checks.addAll(new SolutionFindings(usual).checks());
        checks.addAll(walls.checks());
        checks.addAll(fvca.checks());

        List<Section> sections =
                new ArrayList<>(List.of(headline(conclusions, usual), walls.section(), fvca.section()));
        Sweep.ALL.forEach(sweep -> sections.add(new FamilySection(sweep, usual.grid(sweep.grid()), context).section()));
        return new Findings(checks, sections);
    }

    private static List<Conclusion> conclusions(Results results, Causes causes) {
        OrdinaryConclusions ordinary = new OrdinaryConclusions(results, causes);
        ThinConclusions thin = new ThinConclusions(results, causes);
        return List.of(
                new Conclusion("Green-Gauss is inconsistent", ordinary.greenGauss()),
                new Conclusion("Order 2 if smooth, 1 if irregular", ordinary.orders()),
                new Conclusion("LS(3), TG(2): order 2 at walls", ordinary.boundaryCells()),
                new Conclusion("The best exponents and scheme", ordinary.exponents()),
                new Conclusion("Extended stencils beat compact ones", ordinary.stencils()),
                new Conclusion("Direction weights help", ordinary.directions()),
                new Conclusion("Thin hexahedra: the ranking", thin.hexahedra()),
                new Conclusion("Thin hexahedra: the limits on q", thin.limits()),
                new Conclusion("Thin cut cells: which stencil", thin.simplices()));
    }

    private static Section headline(List<Conclusion> conclusions, Results results) {
        SolveSeries shown = SolveSeries.TETRAHEDRA;
        return Section.titled("The paper in three dimensions")
                .paragraph(
                        "Syrakos et al. (arXiv:2111.02182) compared gradients in 2D. Each of their main conclusions is"
                                + " tried here by one or more checks. One that reads `differs` does not survive on these grids,"
                                + " and its cause stands with it. Their finding that LSX and LSDX blow up beyond q = 3 on thin"
                                + " random triangles is not tried: no 3D family has random diagonals.")
                .paragraph(
                        "The grids have up to 32 cells a side for gradients and 16 for solutions, where the paper has"
                                + " 512 or more. So orders, which are taken between the two finest levels, have wider bands: order"
                                + " 2 means at least 1.7, order 1 means 0.7 to 1.3, and order 0 means -0.3 to 0.3. The consistent"
                                + " compact gradients tried are " + String.join(", ", Sweep.COMPACT)
                                + "; the extended ones "
                                + String.join(", ", Sweep.EXTENDED)
                                + ". On the thin families, checks divide errors by G, the field's average gradient. There a cell bends by more than the"
                                + " layer's depth below level 3, so only orders from level 3 up are judged.")
                .table(new DataTable(
                        "The paper's conclusions, and the verdicts of their checks in 3D",
                        Stream.concat(Stream.of("conclusion"), COUNTED.stream().map(Verdict::toString))
                                .toList(),
                        conclusions.stream().map(Conclusion::row).toList()))
                .figure(
                        "3d-gradient-and-solution",
                        "The mean error of the gradient alone, and of the solution found with it.",
                        () -> Panels.of(
                                shown.testbed()
                                        .convergence(results, Quantity.GRADIENT, shown.schemes())
                                        .title("The gradient, on perturbed tetrahedra"),
                                shown.testbed()
                                        .convergence(results, Quantity.SOLUTION, shown.schemes())
                                        .title("The solution found with it")));
    }
}
