package org.fvgrad.grids.internal.support;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;

/** A k-d tree over some of the points of two or three coordinate arrays. It stays quick on strongly graded meshes. */
public final class PointTree {
    private static final int LEAF = 8;

    private final double[][] axes;
    private final int[] points;

    /** The least and the greatest coordinate on each axis, for each branch. The halves of branch b are 2b and 2b + 1. */
    private final double[] boxes;

    /** What a point stands for, such as the cell round a centre. */
    public interface Extent {
        /** Widens a box, which has the least and the greatest coordinate on each axis, so that it holds that. */
        void widen(int point, double[] box);
    }

    public PointTree(double[] x, double[] y, int[] points) {
        this(new double[][] {x, y}, points);
    }

    public PointTree(double[][] axes, int[] points) {
        this.axes = axes;
        this.points = points.clone();
        boxes = new double[8 * axes.length * Integer.highestOneBit(points.length / LEAF + 1)];
        build(1, 0, points.length);
    }

    /** A tree whose {@link #meeting} finds the points by their extents. */
    public PointTree(double[][] axes, int[] points, Extent extent) {
        this(axes, points);
        widen(extent, 1, 0, points.length);
    }

    private int box(int branch) {
        return 2 * axes.length * branch;
    }

    private void build(int branch, int from, int to) {
        int widest = 0;
        double most = 0;
        for (int axis = 0; axis < axes.length; axis++) {
            double width = measure(axes[axis], box(branch) + 2 * axis, from, to);
            widest = width > most ? axis : widest;
            most = Math.max(most, width);
        }
        if (to - from > LEAF) {
            select(axes[widest], from, to - 1, (from + to) >>> 1);
            forHalves(branch, from, to, this::build);
        }
    }

    private interface Branch {
        void visit(int branch, int from, int to);
    }

    private static void forHalves(int branch, int from, int to, Branch task) {
        int middle = (from + to) >>> 1;
        if (to - from > Parallel.CHUNK) {
            Parallel.forEach(
                    2, half -> task.visit(2 * branch + half, half == 0 ? from : middle, half == 0 ? middle : to));
        } else {
            task.visit(2 * branch, from, middle);
            task.visit(2 * branch + 1, middle, to);
        }
    }

    private void widen(Extent extent, int branch, int from, int to) {
        double[] box = Arrays.copyOfRange(boxes, box(branch), box(branch + 1));
        if (to - from > LEAF) {
            forHalves(branch, from, to, (half, first, end) -> widen(extent, half, first, end));
            for (int i = 0; i < box.length; i += 2) {
                box[i] = Math.min(boxes[box(2 * branch) + i], boxes[box(2 * branch + 1) + i]);
                box[i + 1] = Math.max(boxes[box(2 * branch) + i + 1], boxes[box(2 * branch + 1) + i + 1]);
            }
        } else {
            for (int i = from; i < to; i++) {
                extent.widen(points[i], box);
            }
        }
        System.arraycopy(box, 0, boxes, box(branch), box.length);
    }

    private double measure(double[] u, int slot, int from, int to) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
            double value = u[points[i]];
            least = value < least ? value : least;
            greatest = value > greatest ? value : greatest;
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

    /** Up to {@code most} points that are within {@code reach} of a segment's line and of its bounding box, in 2D. */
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
        double[] x = axes[0];
        double[] y = axes[1];
        int box = box(branch);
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

    /** Adds every point that lies in a box or whose extent meets it, and a few that are near it. */
    public void meeting(double[] box, IntList found) {
        meeting(box, found, 1, 0, points.length);
    }

    private void meeting(double[] box, IntList found, int branch, int from, int to) {
        for (int i = 0, at = box(branch); i < 2 * axes.length; i += 2) {
            if (!(box[i] <= boxes[at + i + 1] && box[i + 1] >= boxes[at + i])) {
                return;
            }
        }
        if (to - from > LEAF) {
            meeting(box, found, 2 * branch, from, (from + to) >>> 1);
            meeting(box, found, 2 * branch + 1, (from + to) >>> 1, to);
            return;
        }
        for (int i = from; i < to; i++) {
            found.add(points[i]);
        }
    }

    /** The points of the branches whose boxes, and those of all the branches above, pass a test. */
    public int[] passing(Predicate<double[]> test) {
        IntList found = new IntList();
        passing(test, found, 1, 0, points.length);
        return found.toArray();
    }

    private void passing(Predicate<double[]> test, IntList found, int branch, int from, int to) {
        if (!test.test(Arrays.copyOfRange(boxes, box(branch), box(branch + 1)))) {
            return;
        }
        if (to - from > LEAF) {
            passing(test, found, 2 * branch, from, (from + to) >>> 1);
            passing(test, found, 2 * branch + 1, (from + to) >>> 1, to);
        } else {
            Arrays.stream(points, from, to).forEach(found::add);
        }
    }

    /** The point that is nearest to a place, which has a coordinate for each axis. The tree must not be empty. */
    public int nearest(double... place) {
        return nearest(place, points[0], 1, 0, points.length);
    }

    private int nearest(double[] place, int bestSoFar, int branch, int from, int to) {
        int best = bestSoFar;
        if (squaredGap(place, branch) >= squaredDistance(place, best)) {
            return best;
        }
        if (to - from <= LEAF) {
            for (int i = from; i < to; i++) {
                best = squaredDistance(place, points[i]) < squaredDistance(place, best) ? points[i] : best;
            }
            return best;
        }
        int middle = (from + to) >>> 1;
        if (squaredGap(place, 2 * branch) <= squaredGap(place, 2 * branch + 1)) {
            return nearest(place, nearest(place, best, 2 * branch, from, middle), 2 * branch + 1, middle, to);
        }
        return nearest(place, nearest(place, best, 2 * branch + 1, middle, to), 2 * branch, from, middle);
    }

    private double squaredDistance(double[] place, int point) {
        double sum = 0;
        for (int axis = 0; axis < axes.length; axis++) {
            sum += (axes[axis][point] - place[axis]) * (axes[axis][point] - place[axis]);
        }
        return sum;
    }

    private double squaredGap(double[] place, int branch) {
        double sum = 0;
        for (int axis = 0, at = box(branch); axis < axes.length; axis++, at += 2) {
            double gap = Math.max(0, Math.max(boxes[at] - place[axis], place[axis] - boxes[at + 1]));
            sum += gap * gap;
        }
        return sum;
    }

    /**
     * The point whose extent is met first along origin + t direction, for t from 0 up to {@code reach}, or -1.
     *
     * @param meets gives the t at which the ray meets what a point stands for, or NaN
     */
    public int firstAlong(double[] origin, double[] direction, double reach, IntToDoubleFunction meets) {
        RaySearch search = new RaySearch(origin, direction, reach, meets);
        search.descend(1, 0, points.length);
        return search.found;
    }

    private final class RaySearch {
        private final double[] origin;
        private final double[] direction;
        private final IntToDoubleFunction meets;
        private double reach;
        private int found = -1;

        RaySearch(double[] origin, double[] direction, double reach, IntToDoubleFunction meets) {
            this.origin = origin;
            this.direction = direction;
            this.reach = reach;
            this.meets = meets;
        }

        void descend(int branch, int from, int to) {
            if (to - from <= LEAF) {
                for (int i = from; i < to; i++) {
                    double t = meets.applyAsDouble(points[i]);
                    if (t >= 0 && t < reach) {
                        reach = t;
                        found = points[i];
                    }
                }
                return;
            }
            int middle = (from + to) >>> 1;
            double low = entry(2 * branch);
            double high = entry(2 * branch + 1);
            if (low <= high && low < reach) {
                descend(2 * branch, from, middle);
            }
            if (high < reach) {
                descend(2 * branch + 1, middle, to);
            }
            if (low > high && low < reach) {
                descend(2 * branch, from, middle);
            }
        }

        /** Where the ray enters the box of a branch; infinite if it does not. */
        private double entry(int branch) {
            double enters = 0;
            double leaves = Double.POSITIVE_INFINITY;
            for (int axis = 0; axis < axes.length; axis++) {
                double step = direction[axis];
                double low = boxes[box(branch) + 2 * axis] - origin[axis];
                double high = boxes[box(branch) + 2 * axis + 1] - origin[axis];
                if (step != 0) {
                    enters = Math.max(enters, (step > 0 ? low : high) / step);
                    leaves = Math.min(leaves, (step > 0 ? high : low) / step);
                } else if (low > 0 || high < 0) {
                    return Double.POSITIVE_INFINITY;
                }
            }
            return enters <= leaves * (1 + 1e-12) ? enters : Double.POSITIVE_INFINITY;
        }
    }
}
