package org.fvgrad.gradients.internal.stencil;

import java.util.stream.Stream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Vector3;

/** The vectors S of one cell's faces. They are measured once, and are not to be changed. */
final class FaceVectors {
    /** That of the largest face: a cheap guide to the lie of a thin cell. */
    Vector3 largest = new Vector3();

    private Vector3[] s = new Vector3[0];
    private int first;
    private int count;

    void measure(Mesh mesh, int cell) {
        first = mesh.firstSide(cell);
        count = mesh.firstSide(cell + 1) - first;
        if (s.length < count) {
            s = Stream.generate(Vector3::new).limit(2L * count).toArray(Vector3[]::new);
        }
        double most = 0;
        for (int i = 0; i < count; i++) {
            double square = s[i].setFaceVector(mesh, cell, first + i).dot(s[i]);
            if (square > most) {
                most = square;
                largest = s[i];
            }
        }
    }

    Vector3 of(int side) {
        return s[side - first];
    }

    double meanLength() {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += s[i].length();
        }
        return sum / count;
    }
}
