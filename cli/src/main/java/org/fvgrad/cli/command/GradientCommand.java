package org.fvgrad.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fvgrad.cli.cells.CellOutput;
import org.fvgrad.cli.option.Arguments;
import org.fvgrad.cli.option.GradientOptions;
import org.fvgrad.cli.option.GridChoice;
import org.fvgrad.cli.option.RowOptions;
import org.fvgrad.cli.output.ErrorTables;
import org.fvgrad.cli.output.ExitCode;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.OutputFiles;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.FieldSample;
import org.fvgrad.problems.Fields;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Precision;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.plan.Case;
import org.fvgrad.validation.internal.plan.Footprint;
import org.fvgrad.validation.internal.plan.GradientSetting;
import org.fvgrad.validation.internal.plan.GridLevel;
import org.fvgrad.validation.internal.plan.Plan;
import org.fvgrad.validation.internal.rows.Orders;
import org.fvgrad.validation.internal.run.ExtendedRun;
import org.fvgrad.validation.internal.run.Runner;
import org.fvgrad.validation.internal.run.SingleCase;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The errors of gradient schemes on one grid. */
@Command(
        name = "gradient",
        description = "Measures the errors of gradient schemes on one grid.",
        footer = {
            "  fvgrad gradient --grid perturbed --level 6 --scheme \"GG,LS(0..3),TG(2)\" --field tanh",
            "  fvgrad gradient --grid harc --scheme ls2,ls3 --field radial --subset interior,boundary",
            "  fvgrad gradient --grid perturbed-3d-tet --scheme gg,ls2,lsx2 --field tanh-3d",
            "  fvgrad gradient --grid wing.msh --scheme lsx2 --field \"sin(x)*y\" -o gradient.vtu",
            "  fvgrad gradient --grid wing.msh --values pressure.csv -o gradient.csv",
            "  fvgrad gradient --values cavity --variable p -o gradient.vtu",
            "  fvgrad gradient --grid wing.msh --scheme auto -o gradient.mtx"
        })
final class GradientCommand extends Subcommand {
    private static final ErrorTables EVERY_NORM =
            new ErrorTables(List.of(Quantity.GRADIENT), List.of(Subset.ALL), List.of(Norm.values()));

    @Option(names = "--field", paramLabel = "F", description = "Named fields, or formulas in x, y and z.")
    List<String> fields = new ArrayList<>();

    @Mixin
    OwnData ownData = new OwnData();

    @Mixin
    GridChoice grid = new GridChoice();

    @Mixin
    GradientOptions gradient = new GradientOptions();

    @Mixin
    RowOptions rows = new RowOptions();

    @Mixin
    CellOutput output = new CellOutput();

    @Override
    public int run() {
        rows.chosen();
        // Values may bring their own mesh.
        Optional<GridLevel> level =
                ownData.isGiven() && !grid.isGiven() ? Optional.empty() : Optional.of(grid.resolve());
        List<Path> matrices = output.takeMatrices();
        matrices.forEach(file -> checkMatrix(file, ownData.inputs(level)));
        if (ownData.isGiven()) {
            Mesh mesh = ownData.differentiate(this, level);
            matrices.forEach(file -> writeMatrix(file, mesh));
            return ExitCode.DONE;
        }
        GridLevel named = level.orElseThrow();
        if (matrices.isEmpty() || output.isGiven() || !fields.isEmpty()) {
            differentiateFields(named);
        } else {
            output.check(named.files());
        }
        matrices.forEach(file -> writeMatrix(
                file, named.mesh(Footprint.GRADIENT.with(gradient.single().scheme()))));
        return ExitCode.DONE;
    }

    private void checkMatrix(Path file, List<Path> inputs) {
        OutputFiles.check(file, inputs);
        GradientSetting setting = gradient.single();
        if (setting.needsExactGradient() || setting.key().precision() != Precision.DOUBLE) {
            throw new InputException(
                    "A matrix holds coefficients in double precision. Leave out the scheme 'exact' and --precision.");
        }
    }

    private void writeMatrix(Path file, Mesh mesh) {
        GradientScheme scheme = gradient.single().scheme();
        scheme.on(mesh).writeMatrix(file);
        LoggerFactory.getLogger(GradientCommand.class)
                .info(
                        "{}: {}, from {} cells and {} boundary faces to {} components.",
                        file,
                        scheme,
                        mesh.cells(),
                        mesh.boundaryFaces(),
                        (long) mesh.dimension() * mesh.cells());
    }

    private void differentiateFields(GridLevel level) {
        List<GradientSetting> settings = gradient.all();
        List<Case.OfField> cases = new ArrayList<>();
        for (Field field : Arguments.list("--field", fields, Fields::parse)) {
            settings.forEach(setting -> cases.add(new Case.OfField(level, setting, field)));
        }
        if (cases.isEmpty()) {
            boolean space = level.dimension().orElse(2) == 3;
            throw new InputException("Name a field, as in --field " + (space ? "tanh-3d" : "tanh")
                    + " or --field \"sin(x)*y" + (space ? "*z" : "") + "\", or give your own --values.");
        }
        output.check(level.files());
        rows.print(output.isGiven() ? measureAndWrite(cases) : measure(cases), List.of(), EVERY_NORM, printer());
    }

    /** A degenerate scheme is a row beside the others, and an error where there is no other. */
    private static Results measure(List<Case.OfField> cases) {
        Results results = Orders.results(Runner.runAll(new Plan(cases)));
        if (results.rows().stream().allMatch(row -> row.reason().isPresent())) {
            throw new InputException(results.rows().get(0).reason().orElseThrow());
        }
        return results;
    }

    private Results measureAndWrite(List<Case.OfField> cases) {
        Case.OfField only = cases.get(0);
        if (cases.size() > 1) {
            throw new InputException("-o writes one gradient. Name one scheme and one field.");
        }
        GradientScheme scheme = only.gradient().scheme();
        Mesh mesh = only.mesh();
        output.check(mesh);
        String title = scheme + " of " + only.field() + " on " + only.grid().name();
        if (only.gradient().key().precision() == Precision.EXTENDED) {
            ExtendedRun run = new ExtendedRun(only.grid(), mesh);
            VectorField computed = run.gradient(only);
            FieldSample sample = only.field().on(run.mesh());
            output.writeGradient(title, run.mesh(), sample.values(), computed, sample.gradient());
            return run.results(only, computed);
        }
        FieldSample sample = only.field().on(mesh);
        VectorField exact = sample.gradient();
        VectorField computed = scheme.on(mesh).withExact(exact).apply(sample.values());
        output.writeGradient(title, mesh, sample.values(), computed, exact);
        return SingleCase.gradient(only, mesh, sample, computed);
    }
}
