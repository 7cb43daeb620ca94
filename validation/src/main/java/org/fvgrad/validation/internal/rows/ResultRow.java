package org.fvgrad.validation.internal.rows;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.Limiter;
import org.fvgrad.fvm.Outflow;
import org.fvgrad.fvm.SolverMethod;
import org.fvgrad.fvm.TimeScheme;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.validation.BoundaryFaces;
import org.fvgrad.validation.GridConvergence;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Precision;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.rows.Measurement.OfError;
import org.fvgrad.validation.internal.rows.Measurement.OfValue;

/** A measurement of a case, seen as a row. */
record ResultRow(
        CaseOutcome outcome, Measurement measurement, OptionalDouble order, Optional<GridConvergence> convergence)
        implements Row {
    @Override
    public String grid() {
        return outcome.key().grid().name();
    }

    @Override
    public String series() {
        return outcome.key().grid().series();
    }

    @Override
    public int level() {
        return outcome.key().grid().level();
    }

    @Override
    public OptionalInt cells() {
        return outcome.cells() == 0 ? OptionalInt.empty() : OptionalInt.of(outcome.cells());
    }

    @Override
    public OptionalDouble h() {
        return outcome.cells() == 0 ? OptionalDouble.empty() : OptionalDouble.of(outcome.h());
    }

    @Override
    public String scheme() {
        return outcome.key().gradient().scheme();
    }

    @Override
    public Optional<String> boundaryScheme() {
        return outcome.key().gradient().boundaryScheme();
    }

    @Override
    public String caseName() {
        return outcome.key().caseName();
    }

    @Override
    public OptionalLong seed() {
        return outcome.key().grid().seed();
    }

    @Override
    public Optional<CentreRule> centre() {
        return outcome.key().grid().centre();
    }

    @Override
    public OptionalDouble aspectRatio() {
        return outcome.key().grid().aspectRatio();
    }

    @Override
    public OptionalDouble amplitude() {
        return outcome.key().grid().amplitude();
    }

    @Override
    public BoundaryFaces boundaryFaces() {
        return outcome.key().gradient().faces();
    }

    @Override
    public Precision precision() {
        return outcome.key().gradient().precision();
    }

    @Override
    public Optional<DiffusionScheme> diffusion() {
        return outcome.key().solver().map(SolverSetting::diffusion);
    }

    @Override
    public Optional<WallClosure> wallClosure() {
        return outcome.key().solver().map(SolverSetting::wallClosure);
    }

    @Override
    public Optional<ConvectionScheme> convection() {
        return outcome.key().solver().map(SolverSetting::convection);
    }

    @Override
    public Optional<Limiter> limiter() {
        return outcome.key().solver().map(SolverSetting::limiter);
    }

    @Override
    public Optional<Outflow> outflow() {
        return outcome.key().solver().map(SolverSetting::outflow);
    }

    @Override
    public Optional<SolverMethod> method() {
        return outcome.key().solver().map(SolverSetting::method);
    }

    @Override
    public Optional<TimeScheme> timeScheme() {
        return outcome.key().solver().flatMap(SolverSetting::timeScheme);
    }

    @Override
    public OptionalInt steps() {
        return outcome.key().inTimeAlone() ? OptionalInt.of(outcome.key().place()) : outcome.steps();
    }

    @Override
    public OptionalDouble time() {
        return outcome.key().time().map(own -> OptionalDouble.of(own.end())).orElse(OptionalDouble.empty());
    }

    @Override
    public OptionalDouble stepChange() {
        return measurement instanceof OfError e ? e.stepChange() : OptionalDouble.empty();
    }

    @Override
    public Quantity quantity() {
        return measurement.quantity();
    }

    @Override
    public Optional<Subset> subset() {
        return measurement instanceof OfError e ? Optional.of(e.subset()) : Optional.empty();
    }

    @Override
    public Optional<Norm> norm() {
        return measurement instanceof OfError e ? Optional.of(e.norm()) : Optional.empty();
    }

    @Override
    public OptionalDouble error() {
        return measurement instanceof OfError e ? e.error() : OptionalDouble.empty();
    }

    @Override
    public OptionalInt iterations() {
        return outcome.effort().map(e -> OptionalInt.of(e.iterations())).orElse(OptionalInt.empty());
    }

    @Override
    public OptionalDouble residual() {
        return outcome.effort().map(e -> OptionalDouble.of(e.residual())).orElse(OptionalDouble.empty());
    }

    @Override
    public OptionalDouble imbalance() {
        return outcome.effort().map(CaseOutcome.Effort::imbalance).orElse(OptionalDouble.empty());
    }

    @Override
    public List<String> warnings() {
        return outcome.effort().map(CaseOutcome.Effort::warnings).orElse(List.of());
    }

    @Override
    public Status status() {
        return measurement.status();
    }

    @Override
    public Optional<String> reason() {
        return outcome.reason();
    }

    @Override
    public Optional<String> target() {
        return measurement instanceof OfValue v ? Optional.of(v.target()) : ((OfError) measurement).boundary();
    }

    @Override
    public OptionalDouble value() {
        return measurement instanceof OfValue v ? OptionalDouble.of(v.value()) : OptionalDouble.empty();
    }

    @Override
    public String toString() {
        return String.join(",", Column.csvFields(this));
    }
}
