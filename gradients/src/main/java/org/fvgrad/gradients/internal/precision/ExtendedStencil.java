package org.fvgrad.gradients.internal.precision;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.apache.commons.numbers.core.DD;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.gradients.internal.scheme.PaperWeights;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.ExtendedArray;
import org.fvgrad.grids.internal.ExtendedMesh;

/** The stencil of one cell in double-double: the quantities of {@link org.fvgrad.gradients.Neighbour}, by index. */
final class ExtendedStencil {
    final ExtendedMesh geometry;
    final int cell;
    final int size;
    /** The unit vector to the nearest point. Its frame is where the determinant cancels least. */
    final ExtendedVector axis;
    /** R in that frame. */
    final ExtendedVector[] inFrame;
    /** The distance of the nearest point over that of each. */
    final DD[] nearness;
    /** Δφ. */
    final DD[] rise;

    private final int[] point;
    private final ExtendedVector[] r;
    private final DD[] distance;

    private final Mesh mesh;
    private final int[] side;
    private final boolean compact;

    /** What schemes have asked for so far. Those that differ only in their exponent share it. */
    private final Map<PaperWeights.Kind, ExtendedVector[]> directions = new EnumMap<>(PaperWeights.Kind.class);

    private ExtendedVector[] unit = {};
    private DD[] interpolation = {};

    /** Takes the points from an operator in double precision, so that both precisions choose them by one rule. */
    ExtendedStencil(ExtendedMesh geometry, GradientOperator stencils, int cell, ExtendedArray phi) {
        this.geometry = geometry;
        this.cell = cell;
        mesh = geometry.mesh();
        size = stencils.stencilSize(cell);
        point = new int[size];
        side = new int[size];
        r = new ExtendedVector[size];
        distance = new DD[size];
        ExtendedVector centre = position(cell);
        for (int f = 0; f < size; f++) {
            point[f] = stencils.stencilPoint(cell, f);
            r[f] = position(point[f]).minus(centre);
            distance[f] = r[f].length();
        }
        compact = findSides();
        int nearest = nearest();
        axis = r[nearest].times(distance[nearest].reciprocal());
        inFrame = new ExtendedVector[size];
        nearness = new DD[size];
        rise = new DD[size];
        for (int f = 0; f < size; f++) {
            inFrame[f] = r[f].inFrame(axis);
            nearness[f] = distance[nearest].divide(distance[f]);
            rise[f] = phi.get(point[f]).subtract(phi.get(cell));
        }
    }

    /** Returns whether every point lies across a face. Those that do come in the order of the sides. */
    private boolean findSides() {
        int f = 0;
        for (int s = mesh.firstSide(cell); s < mesh.firstSide(cell + 1) && f < size; s++) {
            if (mesh.across(s) == point[f]) {
                side[f++] = s;
            }
        }
        return f == size;
    }

    private ExtendedVector position(int index) {
        return new ExtendedVector(geometry.x(index), geometry.y(index));
    }

    /** S. Where a cell has borrowed points that lie across no face, a stand-in along R; its length has no effect. */
    ExtendedVector faceVector(int f) {
        return compact
                ? new ExtendedVector(geometry.faceVectorX(cell, side[f]), geometry.faceVectorY(cell, side[f]))
                : r[f].times(distance[f].reciprocal());
    }

    /** Each V in the frame, without the factors that depend on the exponent. */
    ExtendedVector[] directions(PaperWeights.Kind kind) {
        return directions.computeIfAbsent(kind, any -> {
            ExtendedVector[] all = new ExtendedVector[size];
            Arrays.setAll(all, f -> switch (kind) {
                case LS -> inFrame[f];
                case LSA -> inFrame[f].times(faceVector(f).length());
                case LSD -> inFrame[f].times(directionFactor(f));
                case TG, TGI -> faceVector(f).inFrame(axis);
            });
            return all;
        });
    }

    DD interpolationFactor(int f) {
        if (interpolation.length == 0) {
            interpolation = new DD[size];
            Arrays.setAll(interpolation, this::findInterpolationFactor);
        }
        return interpolation[f];
    }

    private DD findInterpolationFactor(int f) {
        if (point[f] >= mesh.cells()) {
            return DD.ONE;
        }
        if (!compact) {
            return DD.of(0.5);
        }
        ExtendedVector face = new ExtendedVector(geometry.faceX(cell, side[f]), geometry.faceY(cell, side[f]));
        return face.minus(position(cell)).dot(r[f]).divide(distance[f].square());
    }

    private DD directionFactor(int f) {
        if (unit.length == 0) {
            unit = new ExtendedVector[size];
            Arrays.setAll(unit, j -> r[j].times(distance[j].reciprocal()));
        }
        DD sum = DD.ZERO;
        for (ExtendedVector other : unit) {
            DD cosine = unit[f].dot(other);
            if (cosine.hi() > 0) {
                sum = sum.add(cosine);
            }
        }
        return sum.reciprocal();
    }

    /** The index of the nearest point. */
    private int nearest() {
        int nearest = 0;
        for (int f = 1; f < size; f++) {
            nearest = distance[f].hi() < distance[nearest].hi() ? f : nearest;
        }
        return nearest;
    }
}
