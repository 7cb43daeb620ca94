package org.fvgrad.grids.internal.format.text;

/** The bounds on what a file may ask for. Memory is never set aside on a header's word. */
public final class Limits {
    /** The largest count of nodes, cells or anything else in a header. */
    public static final int MOST_ITEMS = 200_000_000;

    /** The most groups that one element may be in. */
    public static final int MOST_GROUPS_OF_ELEMENT = 1000;

    /** The length in bytes of a number, word or name. */
    public static final int LONGEST_TOKEN = 1000;

    /** A gzipped file may always expand to this size. */
    static final long FREE_EXPANSION = 256L << 20;

    /** Beyond {@link #FREE_EXPANSION}, it may be this many times its packed size. Meshes reach 3 to 20. */
    static final int MOST_EXPANSION = 100;

    private Limits() {}

    /** The most bytes that the compressed parts of a file of this size may expand to. */
    public static long mostUnpacked(long fileSize) {
        return Math.max(FREE_EXPANSION, MOST_EXPANSION * fileSize);
    }
}
