package org.fvgrad.fvm.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.Vector;
import org.junit.jupiter.api.Test;

class GmresTest {
    private static final int SIZE = 1 << 19;

    private static final FixedPreconditioner NONE = new FixedPreconditioner() {
        @Override
        protected void solve(double[] b, double[] x) {
            System.arraycopy(b, 0, x, 0, b.length);
        }
    };

    @Test
    void onALargeSystemRestartsFromTheRecurrenceReachTheGoalInTheTrueResidual() {
        Random random = new Random(1);
        double[] couplings = random.doubles(2 * SIZE, -0.3, 0.3).toArray();
        LinearOperator a = RowWriter.build(SIZE, SIZE, (writer, row) -> {
                    writer.add(row, 1);
                    writer.add((row + 1) % SIZE, couplings[2 * row]);
                    writer.add((row + 7) % SIZE, couplings[2 * row + 1]);
                })
                .asOperator();
        // With b = 0, x is its own error.
        DenseVector x = new DenseVector(random.doubles(SIZE).toArray());
        DenseVector defect = new DenseVector(a.mult(x, new DenseVector(SIZE)));
        double before = defect.norm(Vector.Norm.Two);
        int taken = new Gmres(a, NONE, Polish.NONE).correct(x.getData(), defect, defect.copy(), 1e-6, 100);
        assertThat(taken).as("several cycles of four").isBetween(9, 16);
        assertThat(a.mult(x, defect).norm(Vector.Norm.Two)).isLessThan(1e-6 * before);
    }
}
