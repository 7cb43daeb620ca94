package org.fvgrad.fvm.internal.terms;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.fvm.internal.domain.Domain;
import org.fvgrad.fvm.internal.domain.Renumbering;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/** The coefficients of an equation, laid out on the faces. It knows no scheme and no data. */
public final class Medium {
    /** Dead cells conduct this much less than the weakest live face. Their values do not depend on it. */
    private static final double VANISHING = 1e-9;

    /** The terms in the user's numbering. */
    public final Terms given;

    public final Domain domain;
    public final Renumbering numbering;
    /** The terms in the solver's numbering, on the mesh cut open between the zones, as is everything below. */
    public final Terms terms;

    public final Mesh mesh;
    public final InteriorFaces faces;
    public final WallFaces walls;
    public final FloatingLevel level;
    public final List<String> warnings;
    private final double @Nullable [] divergence;
    /** The terms as they came, before any cells were found dead. */
    private final Terms stated;

    /** Lays terms out, and takes over from a previous medium whatever has not changed. */
    public static Medium of(Terms given, @Nullable Medium previous) {
        if (previous != null && previous.stated.isSameAs(given)) {
            return previous;
        }
        Layout layout = new Layout(given, previous);
        Renumbering numbering = layout.domain.numbering;
        int[] dead = layout.deadCells();
        if (dead.length == 0) {
            return new Medium(given, layout, List.of());
        }
        String where = layout.domain.describe(dead[0]);
        if (dead.length == given.mesh().cells()) {
            throw new InputException("Nothing diffuses, flows or reacts in " + where
                    + " or in any other, so the equation says nothing. Give a diffusivity above 0.");
        }
        double gamma = VANISHING * layout.weakest();
        Zone zone = new Zone((at, phi, s, product) -> product.setScaled(gamma, s), Zone.Role.DEAD);
        return new Medium(
                given,
                new Layout(given.with(zone, Arrays.stream(dead).map(numbering::source)), previous),
                List.of("The diffusivity is 0, and nothing flows or reacts, in " + dead.length + " cell(s), such as "
                        + where
                        + ". They insulate the rest, and their own values are those of a vanishing diffusivity."));
    }

    private Medium(Terms stated, Layout layout, List<String> remarks) {
        this.stated = stated;
        given = layout.given;
        domain = layout.domain;
        numbering = domain.numbering;
        terms = layout.terms;
        mesh = terms.mesh();
        faces = layout.faces;
        walls = layout.walls;
        divergence = layout.divergence;
        Anchoring anchoring = new Anchoring(terms, faces, walls, divergence, domain);
        level = new FloatingLevel(terms, faces, walls, anchoring.freedom());
        warnings = Stream.of(layout.faults.warning().stream(), remarks.stream(), level.warning().stream())
                .flatMap(Function.identity())
                .toList();
    }

    /** The faces of some terms, before it is known whether they make a sound problem. */
    private static final class Layout {
        final Terms given;
        final Domain domain;
        final Terms terms;
        final FaceFaults faults;
        final InteriorFaces faces;
        final WallFaces walls;
        final double @Nullable [] divergence;

        Layout(Terms given, @Nullable Medium previous) {
            this.given = given;
            domain = Domain.of(given.mesh(), given.labels(), given.joints(), previous == null ? null : previous.domain);
            terms = given.on(domain);
            faults = new FaceFaults(domain);
            faces = new InteriorFaces(terms, domain, faults);
            walls = new WallFaces(terms, domain, faults);
            if (previous != null
                    && previous.domain.equals(domain)
                    && Objects.equals(previous.terms.flow(), terms.flow())
                    && previous.terms.joints().axis() == terms.joints().axis()) {
                System.arraycopy(previous.faces.flow, 0, faces.flow, 0, faces.flow.length);
                System.arraycopy(previous.walls.flow, 0, walls.flow, 0, walls.flow.length);
                divergence = previous.divergence;
            } else {
                divergence = Flows.measure(terms, faces, walls);
            }
            walls.settleConditions();
        }

        int[] deadCells() {
            Mesh mesh = terms.mesh();
            // Mostly every face conducts.
            if (Parallel.max(faces.conductance, -1) < 0 && Parallel.max(walls.conductance, -1) < 0) {
                return new int[0];
            }
            boolean[] live = new boolean[mesh.cells()];
            for (int face = 0; face < faces.size(); face++) {
                if (faces.conductance[face] > 0 || faces.flow(face) != 0) {
                    live[faces.owner[face]] = true;
                    live[faces.neighbour[face]] = true;
                }
            }
            for (int face = 0; face < walls.size(); face++) {
                live[mesh.boundaryCell(face)] |= walls.conductance[face] > 0 || walls.flow[face] != 0;
            }
            IntList dead = new IntList(0);
            for (int cell = 0; cell < live.length; cell++) {
                if (!live[cell] && terms.decay(cell) == 0 && terms.is(Zone.Role.LIVE, cell)) {
                    dead.add(cell);
                }
            }
            return dead.toArray();
        }

        /** The diffusivity that would give about the least conductance or flow of any face. */
        double weakest() {
            double least = Stream.of(faces.conductance, faces.flow, walls.conductance, walls.flow)
                    .flatMapToDouble(Arrays::stream)
                    .map(Math::abs)
                    .filter(strength -> strength > 0)
                    .min()
                    .orElse(1);
            return least / Math.pow(terms.mesh().spacing(), terms.mesh().dimension() - 2);
        }
    }

    /** Whether some cell gives off or takes up volume. */
    public boolean diverges() {
        return divergence != null;
    }

    /** The volume that flows out of a cell, less what flows in. */
    public double divergence(int cell) {
        return divergence == null ? 0 : divergence[cell];
    }

    /** The volume that leaves through each boundary face, periodic ones too. */
    public double[] wallFlows() {
        double[] flows = walls.flow.clone();
        for (int i = 0; i < faces.wrapping.length; i++) {
            flows[faces.wrapping[i]] = faces.flow(faces.firstPeriodic() + i);
            flows[walls.partner[faces.wrapping[i]]] = -flows[faces.wrapping[i]];
        }
        return flows;
    }

    /** What a cell loses when φ is 1 everywhere. */
    public double loss(int cell) {
        return terms.decay(cell) + divergence(cell);
    }

    /** One of the solver's points, as the user knows it. */
    public String describe(int point) {
        return domain.describe(point);
    }

    /** The data in the solver's numbering, once they are found to suit the coefficients. */
    public Load accept(Load data) {
        Load load = data.on(domain);
        double[] datum = load.datum();
        for (int face = 0; face < walls.size(); face++) {
            if (walls.isCut(face) && walls.condition(face).anchors()) {
                datum[face] = heldValue(load, face);
            } else {
                requireWayIn(face, datum[face]);
            }
        }
        for (int cell = terms.has(Zone.Role.DEAD) ? 0 : mesh.cells(); cell < mesh.cells(); cell++) {
            if (load.source()[cell] != 0 && terms.is(Zone.Role.DEAD, cell)) {
                throw new InputException(
                        "There is a source in " + describe(cell)
                                + ", where the diffusivity is 0 and nothing flows or reacts, so there is no steady state. Give it a diffusivity.");
            }
        }

        if (level.floats()
                && IntStream.range(0, walls.outer).allMatch(face -> walls.flow[face] == 0 || walls.isCut(face))) {
            level.requireBalance(
                    load,
                    IntStream.range(0, walls.outer)
                            .mapToDouble(face -> -walls.inflow(face, datum[face]))
                            .toArray());
        }
        return load;
    }

    private double heldValue(Load load, int face) {
        int own = walls.is(Zone.Role.HELD, face) ? face : walls.partner[face];
        int cell = mesh.boundaryCell(own);
        int point = mesh.cells() + own;
        double value = Objects.requireNonNull(load.held().get(terms.label(cell)))
                .at(mesh.x(point), mesh.y(point), mesh.z(point));
        if (!Double.isFinite(value)) {
            throw new InputException("The held value is not finite on " + describe(point) + ". Check it there.");
        }
        return value;
    }

    private void requireWayIn(int face, double datum) {
        boolean conducts = walls.conductance[face] > 0 && !walls.is(Zone.Role.DEAD, face);
        if (!conducts && walls.kind(face) == Wall.Kind.FLUX_IN && datum != 0) {
            throw new InputException("A diffusive flux is given on " + describe(mesh.cells() + face)
                    + ", where the diffusivity is 0. Give a value there, or a diffusivity.");
        }
        if (!conducts && walls.kind(face) == Wall.Kind.TOTAL_FLUX_IN && walls.flow[face] > 0) {
            throw new InputException(
                    "A total flux is given on " + describe(mesh.cells() + face)
                            + ", where the flow leaves and the diffusivity is 0, so nothing can hold it back. Give a diffusivity, or let it out with flux-in = 0.");
        }
    }
}
