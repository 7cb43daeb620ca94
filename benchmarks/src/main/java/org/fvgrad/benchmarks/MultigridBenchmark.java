package org.fvgrad.benchmarks;

import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.Vector;
import no.uib.cipr.matrix.sparse.Preconditioner;
import org.fvgrad.fvm.internal.linear.SparseRows;
import org.fvgrad.fvm.internal.multigrid.Multigrid;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.DoubleList;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.Vector3;
import org.openjdk.jmh.annotations.Benchmark;

/** Building the multigrid hierarchy of a two-point Laplacian, and one cycle of it. */
public class MultigridBenchmark extends MillionCells {
    private final SparseRows matrix = laplacian(mesh);
    private final Preconditioner cycle = new Multigrid(matrix, true, 2).cycle();
    private final DenseVector right = new DenseVector(mesh.cells());
    private final DenseVector result = new DenseVector(mesh.cells());

    public MultigridBenchmark() {
        for (int cell = 0; cell < mesh.cells(); cell++) {
            right.set(cell, mesh.area(cell));
        }
    }

    @Benchmark
    public Multigrid build() {
        return new Multigrid(matrix, true, 2);
    }

    @Benchmark
    public Vector cycle() {
        return cycle.apply(right, result);
    }

    static SparseRows laplacian(Mesh mesh) {
        int[] start = new int[mesh.cells() + 1];
        IntList columns = new IntList();
        DoubleList values = new DoubleList();
        for (int cell = 0; cell < mesh.cells(); cell++) {
            double diagonal = 0;
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                diagonal += conductance(mesh, cell, side);
            }
            columns.add(cell);
            values.add(diagonal);
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                if (mesh.across(side) < mesh.cells()) {
                    columns.add(mesh.across(side));
                    values.add(-conductance(mesh, cell, side));
                }
            }
            start[cell + 1] = columns.size();
        }
        return new SparseRows(mesh.cells(), start, columns.toArray(), values.toArray());
    }

    private static double conductance(Mesh mesh, int cell, int side) {
        int other = mesh.across(side);
        return new Vector3().setFaceVector(mesh, cell, side).length()
                / new Vector3()
                        .setPoint(mesh, other)
                        .subtract(new Vector3().setPoint(mesh, cell))
                        .length();
    }
}
