package org.fvgrad.grids.internal.support;

/** A k-d tree over some of the points of two coordinate arrays. It stays quick on strongly graded meshes. */
public final class PointTree {
    private static final int LEAF = 8;

    private final double[] x;
    private final double[] y;
    private final int[] points;

    /** Least x, greatest x, least y and greatest y of each branch. The halves of branch b are 2b and 2b + 1. */
    private final double[] boxes;

    public PointTree(double[] x, double[] y, int[] points) {
        this.x = x;
        this.y = y;
        this.points = points.clone();
        boxes = new double[16 * Integer.highestOneBit(points.length / LEAF + 1)];
        build(1, 0, points.length);
    }

    private void build(int branch, int from, int to) {
        double width = measure(x, 4 * branch, from, to);
        double height = measure(y, 4 * branch + 2, from, to);
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            select(width >= height ? x : y, from, to - 1, middle);
            build(2 * branch, from, middle);
            build(2 * branch + 1, middle, to);
        }
    }

    private double measure(double[] u, int slot, int from, int to) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
            least = Math.min(least, u[points[i]]);
            greatest = Math.max(greatest, u[points[i]]);
        }
        boxes[slot] = least;
        boxes[slot + 1] = greatest;
        return greatest - least;
    }

    /** Hoare's selection. The pivots are scattered, since nodes along a closed curve defeat the middle one. */
    private void select(double[] u, int first, int last, int rank) {
        int low = first;
        int high = last;
        for (long scatter = rank; low < high; ) {
            scatter = scatter * 6364136223846793005L + 1442695040888963407L;
            double pivot = u[points[low + (int) ((scatter >>> 33) % (high - low + 1))]];
            int i = low;
            int j = high;
            while (i <= j) {
                while (u[points[i]] < pivot) {
                    i++;
                }
                while (u[points[j]] > pivot) {
                    j--;
                }
                if (i <= j) {
                    int point = points[i];
                    points[i++] = points[j];
                    points[j--] = point;
                }
            }
            low = j < rank ? i : low;
            high = rank < i ? j : high;
        }
    }

    /** Up to {@code most} points that are within {@code reach} of a segment's line and of its bounding box. */
    public int[] near(double x0, double y0, double x1, double y1, double reach, int most) {
        IntList found = new IntList();
        collect(new Strip(x0, y0, x1 - x0, y1 - y0, reach), most, found, 1, 0, points.length);
        return found.toArray();
    }

    private record Strip(double x0, double y0, double dx, double dy, double reach) {
        boolean meets(double xLow, double xHigh, double yLow, double yHigh) {
            double left = xLow - x0;
            double right = xHigh - x0;
            double bottom = yLow - y0;
            double top = yHigh - y0;
            if (left > Math.max(dx, 0) + reach
                    || right < Math.min(dx, 0) - reach
                    || bottom > Math.max(dy, 0) + reach
                    || top < Math.min(dy, 0) - reach) {
                return false;
            }
            double width = reach * Math.sqrt(dx * dx + dy * dy);
            return Math.min(dx * bottom, dx * top) - Math.max(dy * left, dy * right) <= width
                    && Math.max(dx * bottom, dx * top) - Math.min(dy * left, dy * right) >= -width;
        }
    }

    private void collect(Strip strip, int most, IntList found, int branch, int from, int to) {
        int box = 4 * branch;
        if (found.size() == most || !strip.meets(boxes[box], boxes[box + 1], boxes[box + 2], boxes[box + 3])) {
            return;
        }
        if (to - from > LEAF) {
            collect(strip, most, found, 2 * branch, from, (from + to) >>> 1);
            collect(strip, most, found, 2 * branch + 1, (from + to) >>> 1, to);
            return;
        }
        for (int i = from; i < to && found.size() < most; i++) {
            if (strip.meets(x[points[i]], x[points[i]], y[points[i]], y[points[i]])) {
                found.add(points[i]);
            }
        }
    }

    /** The point that is nearest to a place. The tree must not be empty. */
    public int nearest(double px, double py) {
        return nearest(px, py, points[0], 1, 0, points.length);
    }

    private int nearest(double px, double py, int bestSoFar, int branch, int from, int to) {
        int best = bestSoFar;
        if (squaredGap(px, py, branch) >= squaredDistance(px, py, best)) {
            return best;
        }
        if (to - from <= LEAF) {
            for (int i = from; i < to; i++) {
                best = squaredDistance(px, py, points[i]) < squaredDistance(px, py, best) ? points[i] : best;
            }
            return best;
        }
        int middle = (from + to) >>> 1;
        if (squaredGap(px, py, 2 * branch) <= squaredGap(px, py, 2 * branch + 1)) {
            return nearest(px, py, nearest(px, py, best, 2 * branch, from, middle), 2 * branch + 1, middle, to);
        }
        return nearest(px, py, nearest(px, py, best, 2 * branch + 1, middle, to), 2 * branch, from, middle);
    }

    private double squaredDistance(double px, double py, int point) {
        return (x[point] - px) * (x[point] - px) + (y[point] - py) * (y[point] - py);
    }

    private double squaredGap(double px, double py, int branch) {
        double dx = Math.max(0, Math.max(boxes[4 * branch] - px, px - boxes[4 * branch + 1]));
        double dy = Math.max(0, Math.max(boxes[4 * branch + 2] - py, py - boxes[4 * branch + 3]));
        return dx * dx + dy * dy;
    }
}
