package org.fvgrad.grids.internal.shape;

import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.internal.support.Vector3;

/** The volume and the centroid of the solid that some fans bound, with the round-off of a {@link CentreRule}. */
public final class Moments {
    private final CentreRule rule;
    private final Vector3 moment = new Vector3();
    private final Vector3 work = new Vector3();
    private double volume;

    /** The volume once for each axis, by the divergence theorem. */
    private final Vector3 volumes = new Vector3();

    public Moments(CentreRule rule) {
        this.rule = rule;
    }

    public void clear() {
        volume = 0;
        moment.set(0, 0, 0);
        volumes.set(0, 0, 0);
    }

    /** Adds a face, whose sign is 1 if it points outwards and -1 otherwise. All faces must have one origin. */
    public void add(Fan fan, int sign) {
        for (int t = 0; t < fan.triangles(); t++) {
            fan.select(t);
            double cone = sign * fan.cone();
            volume += cone;
            if (rule == CentreRule.GAUSS) {
                addGauss(fan, sign);
            } else {
                fan.centroid(work).scale(0.75);
                moment.addScaled(cone, rule == CentreRule.TRIANGLES ? work.addScaled(1, fan.origin) : work);
            }
        }
    }

    /** ∫ u dV = ½ ∮ u² dS_u, in global coordinates. */
    private void addGauss(Fan fan, int sign) {
        Vector3 a = fan.a.addScaled(1, fan.origin);
        Vector3 b = fan.b.addScaled(1, fan.origin);
        Vector3 c = fan.c.addScaled(1, fan.origin);
        Vector3 s = fan.s;
        moment.addScaled(
                sign / 2.0,
                work.set(
                        s.x * meanSquare(a.x, b.x, c.x),
                        s.y * meanSquare(a.y, b.y, c.y),
                        s.z * meanSquare(a.z, b.z, c.z)));
        fan.centroid(work);
        volumes.addScaled(sign, work.set(s.x * work.x, s.y * work.y, s.z * work.z));
    }

    private static double meanSquare(double a, double b, double c) {
        return (a * a + b * b + c * c + a * b + b * c + c * a) / 6;
    }

    public double volume() {
        return volume;
    }

    public Vector3 centre(Vector3 origin) {
        if (rule == CentreRule.GAUSS) {
            return work.set(moment.x / volumes.x, moment.y / volumes.y, moment.z / volumes.z);
        }
        work.set(moment.x / volume, moment.y / volume, moment.z / volume);
        return rule == CentreRule.TRIANGLES ? work : work.addScaled(1, origin);
    }
}
