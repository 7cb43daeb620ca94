package org.fvgrad.fvm.internal.iteration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.Mesh;
import org.junit.jupiter.api.Test;

class WeakSpotsTest {
    private final Mesh mesh = Grids.rectangle(0, 1, 0, 1, 40, 40);
    private final double[] defect = new Random(1).doubles(mesh.points(), -1, 1).toArray();
    private final double[] weights =
            DoubleStream.generate(() -> 1e-30).limit(mesh.points()).toArray();

    @Test
    void aDefectThatIsSpreadOutOrZeroMarksNothing() {
        assertThat(WeakSpots.whereDefectGathers(mesh, defect, weights).isEmpty())
                .isTrue();
        assertThat(WeakSpots.whereDefectGathers(mesh, new double[mesh.points()], weights)
                        .isEmpty())
                .isTrue();
    }

    @Test
    void aDefectThatHasGatheredMarksItsCellsAndTheirNeighbours() {
        defect[420] = -300;
        defect[900] = 20;
        assertThat(WeakSpots.whereDefectGathers(mesh, defect, weights).stream())
                .containsExactly(380, 419, 420, 421, 460, 860, 899, 900, 901, 940);
    }
}
