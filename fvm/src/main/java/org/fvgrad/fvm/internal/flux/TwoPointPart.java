package org.fvgrad.fvm.internal.flux;

import java.util.Arrays;
import java.util.stream.IntStream;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.sparse.Preconditioner;
import org.fvgrad.fvm.Outflow;
import org.fvgrad.fvm.internal.linear.FixedPreconditioner;
import org.fvgrad.fvm.internal.multigrid.Multigrid;
import org.fvgrad.fvm.internal.terms.Medium;
import org.fvgrad.grids.Mesh;
import org.jspecify.annotations.Nullable;

/** The multigrid of a medium's {@link TwoPointMatrix}. It is built when first needed, and serves every scheme. */
public final class TwoPointPart {
    final Outlets outlets;
    private final Medium medium;
    private @Nullable Multigrid multigrid;

    public TwoPointPart(Medium medium, Outflow rule) {
        this.medium = medium;
        outlets = new Outlets(medium.walls, rule);
    }

    synchronized Multigrid multigrid() {
        if (multigrid == null) {
            multigrid = new Multigrid(
                    TwoPointMatrix.forPreconditioning(medium, outlets),
                    !medium.terms.convects(),
                    medium.mesh.dimension());
        }
        return multigrid;
    }

    /** The multigrid's cycle, after which the explicit faces follow their cells and partners. */
    Preconditioner cycle() {
        Preconditioner cycle = multigrid().cycle();
        Mesh mesh = medium.mesh;
        int[] moving = IntStream.range(0, mesh.boundaryFaces())
                .filter(face -> outlets.isExplicit(face) && outlets.withCell(face) + outlets.withPartner(face) > 0)
                .toArray();
        double[] withCell = Arrays.stream(moving).mapToDouble(outlets::withCell).toArray();
        double[] withPartner =
                Arrays.stream(moving).mapToDouble(outlets::withPartner).toArray();
        return moving.length == 0
                ? cycle
                : new FixedPreconditioner() {
                    @Override
                    protected void solve(double[] b, double[] x) {
                        cycle.apply(new DenseVector(b, false), new DenseVector(x, false));
                        for (int i = 0; i < moving.length; i++) {
                            int face = moving[i];
                            x[mesh.cells() + face] += withCell[i] * x[mesh.boundaryCell(face)]
                                    + (withPartner[i] > 0
                                            ? withPartner[i] * x[mesh.cells() + medium.walls.partner[face]]
                                            : 0);
                        }
                    }
                };
    }
}
