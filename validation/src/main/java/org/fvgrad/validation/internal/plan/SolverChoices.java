package org.fvgrad.validation.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.Limiter;
import org.fvgrad.fvm.Outflow;
import org.fvgrad.fvm.SolverMethod;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.validation.internal.rows.SolverSetting;

/** The lists of a study's solver options. An empty list stands for the default. */
public record SolverChoices(
        List<DiffusionScheme> diffusion,
        List<WallClosure> closures,
        List<ConvectionScheme> convection,
        List<Limiter> limiters,
        List<Outflow> outflows,
        List<SolverMethod> methods,
        OptionalDouble tolerance,
        OptionalInt maxIterations) {

    /** Every combination of the choices. */
    public List<SolverSetting> combine() {
        SolverSetting usual = SolverSetting.DEFAULT;
        List<SolverSetting> all = new ArrayList<>();
        for (DiffusionScheme flux : or(diffusion, usual.diffusion())) {
            for (WallClosure closure : or(closures, usual.wallClosure())) {
                for (ConvectionScheme convected : or(convection, usual.convection())) {
                    for (Limiter limiter : or(limiters, usual.limiter())) {
                        for (Outflow outflow : or(outflows, usual.outflow())) {
                            or(methods, usual.method())
                                    .forEach(method -> all.add(new SolverSetting(
                                            flux,
                                            closure,
                                            convected,
                                            limiter,
                                            outflow,
                                            method,
                                            tolerance,
                                            maxIterations,
                                            Optional.empty())));
                        }
                    }
                }
            }
        }
        // A solver refuses bad settings as it is made, which is before any work.
        all.forEach(setting -> setting.solver(GradientScheme.EXACT));
        return all;
    }

    static <T> List<T> or(List<T> chosen, T usual) {
        return chosen.isEmpty() ? List.of(usual) : chosen;
    }
}
