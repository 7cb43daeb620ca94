package org.fvgrad.fvm.internal.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fvgrad.gradients.DegenerateStencilException;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.mesh.MeshAccess;
import org.fvgrad.grids.internal.periodic.Halo;
import org.fvgrad.grids.internal.periodic.Seam;
import org.fvgrad.grids.internal.support.Vector3;
import org.jspecify.annotations.Nullable;

/** All that depends on the mesh, its zones and its joints alone. It serves every step in time. */
public final class Domain {
    public final Renumbering numbering;
    /** In the solver's numbering, as is everything below, and cut open between the zones. */
    public final Mesh mesh;

    public final int @Nullable [] labels;
    /** The number of the domain's own boundary faces, which come first. */
    public final int outer;
    /** For each boundary face, the other side of the cut or of the periodic pair; otherwise -1. */
    public final int[] partner;

    private final Mesh given;
    private final int @Nullable [] givenLabels;
    private final Joints joints;
    /** For the first face of each periodic couple, its seam. */
    private final Map<Integer, Seam> seams = new HashMap<>();

    private final @Nullable Halo halo;

    /** The domain of this mesh, which is the previous one if nothing has changed. */
    public static Domain of(Mesh mesh, int @Nullable [] labels, Joints joints, @Nullable Domain previous) {
        boolean same = previous != null
                && previous.given.equals(mesh)
                && Arrays.equals(previous.givenLabels, labels)
                && previous.joints.periodic().equals(joints.periodic());
        return previous != null && same ? previous : new Domain(mesh, labels, joints);
    }

    private Domain(Mesh given, int @Nullable [] givenLabels, Joints joints) {
        this.given = given;
        this.givenLabels = givenLabels;
        this.joints = joints;
        numbering = Renumbering.of(given);
        Mesh whole = numbering.local;
        labels = givenLabels == null ? null : numbering.toSolver(givenLabels);
        mesh = labels == null ? whole : MeshAccess.opened(whole, labels);
        outer = whole.boundaryFaces();
        partner = new int[mesh.boundaryFaces()];
        Arrays.setAll(
                partner,
                face -> face < outer
                        ? -1
                        : mesh.across(farSide(whole, mesh.boundaryCell(face), mesh.boundarySide(face))) - mesh.cells());
        int[] rank = new int[outer];
        IntStream.range(0, outer).forEach(face -> rank[numbering.sourceFace(face)] = face);
        List<Seam> all = new ArrayList<>();
        for (Joints.Pair pair : joints.periodic()) {
            Seam seam = Seam.between(
                    whole,
                    pair.faces().stream().mapToInt(face -> rank[face]).toArray(),
                    pair.others().stream().mapToInt(face -> rank[face]).toArray());
            all.add(seam);
            int[] faces = seam.faces();
            int[] partners = seam.partners();
            for (int i = 0; i < faces.length; i++) {
                partner[faces[i]] = partners[i];
                partner[partners[i]] = faces[i];
                seams.put(faces[i], seam);
            }
        }
        halo = all.isEmpty() ? null : Halo.around(whole, all);
    }

    /** An interior face as its other cell sees it. Two cells may share several, so it is the one with the nearest centre. */
    public static int farSide(Mesh mesh, int cell, int side) {
        int other = mesh.across(side);
        Vector3 centre = new Vector3().setFaceCentre(mesh, cell, side);
        return IntStream.range(mesh.firstSide(other), mesh.firstSide(other + 1))
                .filter(far -> mesh.across(far) == cell)
                .boxed()
                .min(Comparator.comparingDouble(far -> new Vector3()
                        .setFaceCentre(mesh, other, far)
                        .subtract(centre)
                        .length()))
                .orElseThrow();
    }

    /** Whether a periodic face has one zone on both sides, and so is an interior face in all but name. */
    public boolean wraps(int face) {
        return face < outer
                && partner[face] >= 0
                && (labels == null || labels[mesh.boundaryCell(face)] == labels[mesh.boundaryCell(partner[face])]);
    }

    /** The first face of each couple that {@link #wraps}. */
    public int[] wrappingFaces() {
        return seams.keySet().stream()
                .mapToInt(face -> face)
                .filter(this::wraps)
                .sorted()
                .toArray();
    }

    /** The seam of one of the {@link #wrappingFaces}. */
    public Seam seam(int face) {
        return Objects.requireNonNull(seams.get(face));
    }

    /** One of the solver's points, as the user knows it. */
    public String describe(int point) {
        return numbering.describe(mesh, point);
    }

    public DomainGradient slopes(GradientScheme scheme) {
        try {
            return halo == null ? new DomainGradient(mesh, on(scheme, mesh, labels), null) : throughHalo(scheme, halo);
        } catch (DegenerateStencilException e) {
            // Failing again on the user's mesh names the cell by the user's number.
            on(scheme, givenLabels == null ? given : MeshAccess.opened(given, givenLabels), givenLabels);
            throw e;
        }
    }

    private static GradientOperator on(GradientScheme scheme, Mesh mesh, int @Nullable [] zones) {
        return zones == null ? scheme.on(mesh) : scheme.on(mesh, zones);
    }

    /** Stencils are formed on the mesh with copies of its cells beyond each seam, and the copies stand for their sources. */
    private DomainGradient throughHalo(GradientScheme scheme, Halo copies) {
        int[] own = labels;
        int[] zones = own == null
                ? null
                : IntStream.range(0, copies.mesh().cells())
                        .map(cell -> own[copies.source(cell)])
                        .toArray();
        Mesh wide = zones == null ? copies.mesh() : MeshAccess.opened(copies.mesh(), zones);
        int[] source = new int[wide.points()];
        Arrays.setAll(source, point -> {
            if (point < wide.cells()) {
                return copies.source(point);
            }
            int cell = wide.boundaryCell(point - wide.cells());
            int beyond = mesh.across(mesh.firstSide(copies.source(cell))
                    + wide.boundarySide(point - wide.cells())
                    - wide.firstSide(cell));
            // The outer edge of the copies is in no stencil that counts.
            return beyond < mesh.cells() ? copies.source(cell) : beyond;
        });
        return new DomainGradient(mesh, on(scheme, wide, zones), source);
    }
}
