package org.fvgrad.problems.internal.posing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fvgrad.fvm.Timeline;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SymmetryAxis;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.InputPlace;
import org.fvgrad.problems.internal.grid.StatedGrid;
import org.jspecify.annotations.Nullable;

/**
 * A problem as it is written down, before it meets a mesh: C ∂φ/∂t + ∇·(uφ) - ∇·(Γ∇φ) + cφ = f with its boundary conditions.
 *
 * @param text what it was read from
 * @param terms the coefficients outside the regions
 * @param otherwise the condition on faces that no boundary claims
 * @param numerics the options of the command line that it sets
 */
public record Statement(
        String description,
        String text,
        InputPlace origin,
        Terms terms,
        FlowFormula flow,
        @Nullable Formula exact,
        List<Region> regions,
        List<Boundary> boundaries,
        @Nullable Condition otherwise,
        List<ProbePoint> probes,
        @Nullable StatedGrid grid,
        Map<String, String> numerics,
        Extensions extensions) {

    /** The description of a case file that has no title. */
    public static final String UNTITLED = "a case file";

    /** What a case file calls itself, on one line. A manufactured problem has none: its description is its text. */
    public Optional<String> title() {
        return Optional.of(description)
                .filter(own -> !own.equals(UNTITLED) && !own.equals(text))
                .map(own -> own.replaceAll("[\\s\\p{Cc}]+", " ").strip())
                .filter(own -> !own.isEmpty());
    }

    /** The problem that has this solution: the source and the boundary values follow from it. */
    public static Statement manufactured(String description, Formula exact, Formula diffusivity, FlowFormula flow) {
        Terms terms = new Terms(DiffusivityFormula.isotropic(diffusivity), null, null, null, null);
        return new Statement(
                description,
                description,
                InputPlace.NONE,
                terms,
                flow,
                exact,
                List.of(),
                List.of(),
                null,
                List.of(),
                null,
                Map.of(),
                new Extensions(null, null, List.of(), List.of()));
    }

    /** The same problem with other steps or another end. */
    public Statement with(Timeline timeline) {
        Time time = Objects.requireNonNull(extensions.time);
        return new Statement(
                description,
                text + "\n# " + timeline.end() + " " + timeline.step() + " " + timeline.outputs(),
                origin,
                terms,
                flow,
                exact,
                regions,
                boundaries,
                otherwise,
                probes,
                grid,
                numerics,
                new Extensions(
                        new Time(timeline, time.initial, time.file, time.origin),
                        extensions.axis,
                        extensions.contacts,
                        extensions.lines));
    }

    /** The time at which results are given; any, if the problem is steady. */
    public double end() {
        return extensions.time == null ? 0 : extensions.time.timeline.end();
    }

    /** The axis that a mesh is turned about: the stated one, or else its own. */
    public @Nullable SymmetryAxis axisOn(Mesh mesh) {
        return extensions.axis == null ? mesh.axis().orElse(null) : extensions.axis.about;
    }

    /** With an axis, a user would take r for the radius. */
    public static void refuseRadius(Formula formula, SymmetryAxis about) {
        if (formula.namesRadius()) {
            throw formula.origin()
                    .error("r is sqrt(x^2 + y^2), and not the distance from the axis. For that, write "
                            + (about == SymmetryAxis.X ? "y" : "x") + "; for the other, hypot(x, y).");
        }
    }

    /** A formula at a time, with the exact solution for φ if there is one. */
    public Formula known(Formula formula, double time) {
        return (exact == null ? formula : formula.along(exact)).atTime(time);
    }

    public Stream<Terms> allTerms() {
        return Stream.concat(Stream.of(terms), regions.stream().map(Region::terms));
    }

    public Stream<Formula> formulas() {
        Stream<Condition> conditions =
                Stream.concat(boundaries.stream().map(Boundary::condition), Stream.ofNullable(otherwise));
        return Stream.of(
                        Stream.of(exact, extensions.time == null ? null : extensions.time.initial),
                        flow.formulas().stream(),
                        allTerms()
                                .flatMap(some -> Stream.ofNullable(some.diffusivity()))
                                .flatMap(DiffusivityFormula::formulas),
                        allTerms()
                                .flatMap(some ->
                                        Stream.of(some.source(), some.reaction(), some.value(), some.capacity())),
                        conditions.flatMap(condition -> Stream.of(condition.given(), condition.transfer())),
                        extensions.contacts.stream().flatMap(contact -> Stream.of(contact.resistance, contact.where)),
                        regions.stream().map(region -> region.cells().where()),
                        boundaries.stream().map(boundary -> boundary.faces().where()))
                .flatMap(some -> some)
                .filter(Objects::nonNull);
    }

    /** What a plain steady problem does without. */
    public record Extensions(@Nullable Time time, @Nullable Turning axis, List<Contact> contacts, List<Line> lines) {}

    /** The steps, and the initial field by a formula or by a file of values. */
    public record Time(
            Timeline timeline,
            @Nullable Formula initial,
            @Nullable Path file,
            InputPlace origin) {}

    /** The axis that a 2D mesh is turned about. */
    public record Turning(SymmetryAxis about, InputPlace origin) {}

    /** A resistance between two regions, along one named curve or surface, or on the faces that meet a condition. */
    public record Contact(List<String> between, @Nullable Formula where, Formula resistance, InputPlace origin) {}

    /** Equally spaced points at which the solution is read. */
    public record Line(ProbePoint from, ProbePoint to, int points) {}

    /** Γ, f, c, the value at which a region is held, and C, each null where it is not given. */
    public record Terms(
            @Nullable DiffusivityFormula diffusivity,
            @Nullable Formula source,
            @Nullable Formula reaction,
            @Nullable Formula value,
            @Nullable Formula capacity) {}

    /** The terms that differ in some cells. */
    public record Region(Selector cells, Terms terms) {}

    /** The condition on some faces. */
    public record Boundary(Selector faces, Condition condition) {}

    /** A point at which the solution is read; z is 0 in 2D. */
    public record ProbePoint(int dimension, double x, double y, double z, InputPlace origin) {}
}
