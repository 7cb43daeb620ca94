package org.fvgrad.validation.internal.suite.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fvgrad.gradients.GradientScheme;
import org.junit.jupiter.api.Test;

class ModelStencilTest {
    @Test
    void theModelStencilPeaksAtTheHeightThatThePapersAnalysisPredicts() {
        assertThat(ModelStencil.WALL_SLOPE).isCloseTo(1679.9, within(0.05));
        assertThat(ModelStencil.WALL_CURVATURE / -1.0235e7).isCloseTo(1, within(1e-3));
        double delta = ModelStencil.worstDelta(5, 4);
        double spurious = new ModelStencil(5, delta, true).gradient(GradientScheme.leastSquares(4))[0];
        double predicted = ModelStencil.WALL_CURVATURE * Math.pow(ModelStencil.height(5), 2) / (2 * delta);
        assertThat(spurious / predicted).isCloseTo(1, within(0.01));
    }
}
