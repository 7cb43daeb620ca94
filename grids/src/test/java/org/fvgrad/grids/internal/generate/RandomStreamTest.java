package org.fvgrad.grids.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RandomStreamTest {
    @Test
    void theRandomNumbersAreThoseOfSplitMix64() {
        // Seed 0 at level 0 starts from the state 0, whose first outputs are published with the generator.
        RandomStream random = RandomStream.displacements(0, 0);
        assertThat(random.signed(0)).isEqualTo((0xe220a8397b1dcdafL >> 11) * 0x1p-52);
        assertThat(random.signed(1)).isEqualTo((0x6e789e6aa1b965f4L >> 11) * 0x1p-52);
    }
}
