package org.fvgrad.fvm.internal.statement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fvgrad.fvm.internal.domain.Domain;
import org.fvgrad.fvm.internal.terms.Zone;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SpatialFunction;
import org.fvgrad.grids.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/** The zones of a mesh: its regions, split further where cells are held and along contacts. */
public final class Partition {
    final List<Zone> zones;
    /** The value of each held zone, by its label. */
    final Map<Integer, SpatialFunction> held = new HashMap<>();
    /** By each of the two sides of a face. */
    public final Map<Integer, Double> resistance = new HashMap<>();

    int @Nullable [] labels;
    private final Mesh mesh;

    public Partition(Mesh mesh, List<Zone> regions, int @Nullable [] labels) {
        this.mesh = mesh;
        zones = new ArrayList<>(regions);
        this.labels = labels == null ? null : labels.clone();
    }

    /** Moves the cells of each zone among these to a new one, and returns the new labels. */
    private Collection<Integer> split(IntStream cells, Zone.@Nullable Role role) {
        int[] own = labels == null ? new int[mesh.cells()] : labels;
        labels = own;
        Map<Integer, Integer> moved = new HashMap<>();
        cells.distinct()
                .forEach(cell -> own[cell] = moved.computeIfAbsent(own[cell], label -> {
                    Zone old = zones.get(label);
                    zones.add(role == null ? old : new Zone(old.diffusivity(), role));
                    if (held.containsKey(label)) {
                        held.put(zones.size() - 1, held.get(label));
                    }
                    return zones.size() - 1;
                }));
        return moved.values();
    }

    public void hold(int[] cells, SpatialFunction value) {
        split(Arrays.stream(cells), Zone.Role.HELD).forEach(label -> held.put(label, value));
    }

    /** Puts a resistance on the faces between two sets of cells. */
    public void contact(int[] one, int[] other, SpatialFunction value) {
        BitSet beyond = new BitSet();
        Arrays.stream(other).forEach(beyond::set);
        Arrays.stream(one).filter(beyond::get).findFirst().ifPresent(cell -> {
            throw new InputException(
                    "Both sides of a contact hold " + mesh.describe(cell) + ". Keep the regions apart.");
        });
        int before = resistance.size();
        for (int cell : one) {
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                if (mesh.across(side) < mesh.cells() && beyond.get(mesh.across(side))) {
                    resist(cell, side, value);
                }
            }
        }
        if (resistance.size() == before) {
            throw new InputException("The two sides of a contact share no face. Name regions that touch.");
        }
        split(Arrays.stream(one), null);
        split(Arrays.stream(other), null);
    }

    /** Puts a resistance on some interior faces. No stencil may reach round them, so each cell that touches one is a zone. */
    public void contact(int[] sides, SpatialFunction value) {
        BitSet wanted = new BitSet();
        Arrays.stream(sides).forEach(wanted::set);
        BitSet touching = new BitSet();
        BitSet done = new BitSet();
        for (int cell = 0; cell < mesh.cells(); cell++) {
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                if (wanted.get(side) && !done.get(side)) {
                    done.set(resist(cell, side, value));
                    for (int i = 0; i < mesh.sideNodes(cell, side); i++) {
                        int node = mesh.sideNode(cell, side, i);
                        IntStream.range(0, mesh.cellsAtNode(node))
                                .forEach(index -> touching.set(mesh.cellAtNode(node, index)));
                    }
                }
            }
        }
        touching.stream().forEach(cell -> split(IntStream.of(cell), null));
    }

    /** Returns the other side of the face. */
    private int resist(int cell, int side, SpatialFunction value) {
        if (mesh.across(side) >= mesh.cells()) {
            throw new InputException("A contact lies on " + mesh.describe(mesh.across(side))
                    + ". It must lie inside the domain; on a wall, give a transfer.");
        }
        double own = value.at(mesh.faceX(cell, side), mesh.faceY(cell, side), mesh.faceZ(cell, side));
        if (!(own >= 0 && Double.isFinite(own))) {
            throw new InputException("The contact resistance is " + Numbers.brief(own) + " at " + mesh.describe(cell)
                    + ". It must be finite and not negative.");
        }
        int far = Domain.farSide(mesh, cell, side);
        if (resistance.put(side, own) != null || resistance.put(far, own) != null) {
            throw new InputException("Two contacts lie on a face of " + mesh.describe(cell)
                    + ". Keep one, with the sum of their resistances.");
        }
        return far;
    }
}
