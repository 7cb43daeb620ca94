package org.fvgrad.grids.internal.generate;

/**
 * Random numbers by index: the SplitMix64 generator (Steele, Lea and Flood, 2014), whose n-th number needs none of the
 * earlier ones. Threads may therefore draw in any order, and integer arithmetic makes the numbers the same everywhere.
 */
final class RandomStream {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private final long state;

    private RandomStream(long state) {
        this.state = state;
    }

    static RandomStream displacements(long seed, int level) {
        return new RandomStream(mix(mix(seed) + 2L * level));
    }

    static RandomStream diagonals(long seed, int level) {
        return new RandomStream(mix(mix(seed) + 2L * level + 1));
    }

    /** Uniform in [-1, 1). */
    double signed(long index) {
        return (mix(state + (index + 1) * GOLDEN_GAMMA) >> 11) * 0x1p-52;
    }

    private static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
