package org.fvgrad.gradients.internal.stencil;

import java.util.stream.Stream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.mesh.MeshAccess;
import org.fvgrad.grids.internal.support.Vector3;

/** The vectors S of one cell's faces. They are measured once, and are not to be changed. */
final class FaceVectors {
    private final Vector3 first = new Vector3();
    private final Vector3 second = new Vector3();
    private final Vector3 third = new Vector3();
    private Vector3 largest = first;
    private Vector3[] s = new Vector3[0];
    private int firstSide;
    private int count;

    void measure(Mesh mesh, int cell) {
        firstSide = mesh.firstSide(cell);
        count = mesh.firstSide(cell + 1) - firstSide;
        if (s.length < count) {
            s = Stream.generate(Vector3::new).limit(2L * count).toArray(Vector3[]::new);
        }
        double most = 0;
        for (int i = 0; i < count; i++) {
            double square = MeshAccess.PRIVATE
                    .cellsOf(mesh)
                    .faceVector(cell, firstSide + i, s[i])
                    .dot(s[i]);
            if (square > most) {
                most = square;
                largest = s[i];
            }
        }
    }

    Vector3 of(int side) {
        return s[side - firstSide];
    }

    /** Sets a frame that lies along the cell. Its first axis is across the largest face, and its last along a needle. */
    void align(Matrix3 frame, int dimension) {
        if (dimension == 2) {
            frame.setPlaneFrame(largest.x, largest.y, 1, 1);
            return;
        }
        first.setScaled(1 / largest.length(), largest);
        double most = 0;
        for (int i = 0; i < count; i++) {
            double square = second.setCross(first, s[i]).dot(second);
            if (square > most) {
                most = square;
                third.set(second);
            }
        }
        third.scale(1 / Math.sqrt(most));
        frame.setRows(first, second.setCross(third, first), third);
    }

    double meanSize() {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += s[i].length();
        }
        return sum / count;
    }
}
