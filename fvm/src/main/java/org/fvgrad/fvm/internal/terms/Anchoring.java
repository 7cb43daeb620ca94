package org.fvgrad.fvm.internal.terms;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fvgrad.fvm.internal.domain.Domain;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Finds what fixes the level of φ. Diffusion joins cells into pieces; a value, a transfer or a reaction fixes its piece;
 * and a flow carries that on, downstream only. A piece that nothing reaches, beside others, is an error.
 */
final class Anchoring {
    /** What can be added to a solution. */
    enum Freedom {
        NONE,
        CONSTANT,
        /** A profile in which drift and diffusion balance, as in a closed box whose flow has divergence. */
        PROFILE
    }

    private final Terms terms;
    private final Mesh mesh;
    private final InteriorFaces faces;
    private final WallFaces walls;
    private final double @Nullable [] divergence;
    private final Domain domain;
    private int[] piece = {};
    /** The ways from one piece to another that only a flow takes, as a list for each piece. */
    private int[] firstWay = {};

    private final IntList nextWay = new IntList(0);
    private final IntList wayTo = new IntList(0);

    Anchoring(Terms terms, InteriorFaces faces, WallFaces walls, double @Nullable [] divergence, Domain domain) {
        this.terms = terms;
        this.faces = faces;
        this.walls = walls;
        this.divergence = divergence;
        this.domain = domain;
        mesh = terms.mesh();
    }

    Freedom freedom() {
        boolean walled = IntStream.range(0, walls.size())
                .allMatch(face -> walls.condition(face).anchors() && walls.conductance[face] > 0);
        if (walled && Parallel.max(faces.conductance, -1) < 0) {
            return Freedom.NONE;
        }
        joinPieces();
        BitSet fixed = new BitSet();
        BitSet drifting = new BitSet();
        boolean open = false;
        for (int face = 0; face < walls.size(); face++) {
            int cell = mesh.boundaryCell(face);
            boolean total = walls.kind(face) == Wall.Kind.TOTAL_FLUX_IN;
            if ((walls.condition(face).anchors() || walls.transfer(face) > 0)
                    && (walls.conductance[face] > 0 || walls.flow[face] < 0)) {
                fixed.set(root(cell));
            }
            if (total) {
                drifting.set(root(cell));
            }
            open |= !walls.isCut(face) && walls.flow[face] != 0 && !total;
        }
        for (int cell = 0; cell < mesh.cells(); cell++) {
            if (terms.decay(cell) != 0 || terms.is(Zone.Role.HELD, cell)) {
                fixed.set(root(cell));
            }
            if (divergence != null && divergence[cell] != 0) {
                drifting.set(root(cell));
            }
        }
        // With nothing to take φ out of the domain, its amount is free, though a constant is no solution.
        Freedom freedom = !fixed.isEmpty() || (open && !drifting.isEmpty())
                ? Freedom.NONE
                : drifting.isEmpty() ? Freedom.CONSTANT : Freedom.PROFILE;
        if (freedom == Freedom.NONE) {
            fixed.or(drifting);
        } else {
            firstConducting().ifPresent(cell -> fixed.set(root(cell)));
        }
        spread(fixed);
        for (int cell = 0; cell < mesh.cells(); cell++) {
            if (!fixed.get(root(cell))) {
                throw loose(cell, fixed);
            }
        }
        return freedom;
    }

    private OptionalInt firstConducting() {
        return IntStream.concat(
                        IntStream.range(0, faces.size())
                                .filter(face -> faces.conductance[face] > 0)
                                .map(face -> faces.owner[face]),
                        IntStream.range(0, walls.size())
                                .filter(face -> walls.conductance[face] > 0)
                                .map(mesh::boundaryCell))
                .filter(cell -> terms.is(Zone.Role.LIVE, cell))
                .findFirst();
    }

    private void joinPieces() {
        piece = new int[mesh.cells()];
        Arrays.setAll(piece, cell -> cell);
        for (int face = 0; face < faces.size(); face++) {
            if (faces.conductance[face] > 0) {
                join(faces.owner[face], faces.neighbour[face]);
            }
        }
        for (int face = 0; face < walls.size(); face++) {
            int other = walls.partner[face];
            if (walls.kind(face) == Wall.Kind.BALANCES && walls.conductance[face] > 0 && walls.conductance[other] > 0) {
                join(mesh.boundaryCell(face), mesh.boundaryCell(other));
            }
        }
        firstWay = new int[mesh.cells()];
        Arrays.fill(firstWay, -1);
        for (int face = 0; face < faces.flow.length; face++) {
            if (faces.flow[face] > 0) {
                addWay(faces.owner[face], faces.neighbour[face]);
            } else if (faces.flow[face] < 0) {
                addWay(faces.neighbour[face], faces.owner[face]);
            }
        }
        for (int face = 0; face < walls.size(); face++) {
            if (walls.isCut(face) && (walls.flow[face] < 0 || walls.is(Zone.Role.DEAD, face))) {
                addWay(mesh.boundaryCell(walls.partner[face]), mesh.boundaryCell(face));
            }
        }
    }

    private void join(int one, int other) {
        int a = root(one);
        int b = root(other);
        piece[Math.max(a, b)] = Math.min(a, b);
    }

    private int root(int cell) {
        int root = cell;
        while (piece[root] != root) {
            piece[root] = piece[piece[root]];
            root = piece[root];
        }
        return root;
    }

    private void addWay(int from, int to) {
        if (root(from) != root(to)) {
            nextWay.add(firstWay[root(from)]);
            firstWay[root(from)] = wayTo.size();
            wayTo.add(root(to));
        }
    }

    private void spread(BitSet fixed) {
        IntList waiting = new IntList(0);
        fixed.stream().forEach(waiting::add);
        for (int next = 0; next < waiting.size(); next++) {
            for (int way = firstWay[waiting.get(next)]; way >= 0; way = nextWay.get(way)) {
                if (!fixed.get(wayTo.get(way))) {
                    fixed.set(wayTo.get(way));
                    waiting.add(wayTo.get(way));
                }
            }
        }
    }

    private InputException loose(int first, BitSet fixed) {
        for (int face = 0; face < walls.outer; face++) {
            if (walls.flow[face] < 0 && walls.conductance[face] == 0 && !fixed.get(root(mesh.boundaryCell(face)))) {
                return new InputException(
                        "The flow enters through " + domain.describe(mesh.cells() + face)
                                + ", where the diffusivity is 0 and no value is given, so nothing says what it carries. Give that boundary a value.");
            }
        }
        String round = domain.describe(first);
        IntPredicate inPiece = cell -> root(cell) == root(first) || terms.is(Zone.Role.DEAD, first);
        boolean insulated = IntStream.range(0, faces.size())
                        .anyMatch(face -> faces.conductance[face] == 0
                                && (inPiece.test(faces.owner[face]) || inPiece.test(faces.neighbour[face])))
                || IntStream.range(0, walls.size())
                        .anyMatch(face -> (walls.diffusivity[face] == 0
                                        || (walls.isCut(face)
                                                && walls.kind(face) != Wall.Kind.BALANCES
                                                && walls.kind(walls.partner[face]) != Wall.Kind.BALANCES))
                                && inPiece.test(mesh.boundaryCell(face)));
        return new InputException(
                insulated
                        ? "A diffusivity of 0 cuts " + round
                                + " off from every given value, and no flow brings one there. Give a diffusivity above 0, or a value on that part."
                        : "The part of the mesh round " + round
                                + " is cut off from the rest, and nothing fixes its level. Join it up, or give it a value or a transfer.");
    }
}
