package org.fvgrad.gradients.internal.precision;

import org.apache.commons.numbers.core.DD;

/** A plane vector in double-double. */
record ExtendedVector(DD x, DD y) {
    static final ExtendedVector ZERO = new ExtendedVector(DD.ZERO, DD.ZERO);

    ExtendedVector plus(ExtendedVector other) {
        return new ExtendedVector(x.add(other.x), y.add(other.y));
    }

    ExtendedVector minus(ExtendedVector other) {
        return new ExtendedVector(x.subtract(other.x), y.subtract(other.y));
    }

    ExtendedVector times(DD factor) {
        return new ExtendedVector(x.multiply(factor), y.multiply(factor));
    }

    DD dot(ExtendedVector other) {
        return x.multiply(other.x).add(y.multiply(other.y));
    }

    DD cross(ExtendedVector other) {
        return x.multiply(other.y).subtract(y.multiply(other.x));
    }

    DD length() {
        return x.square().add(y.square()).sqrt();
    }

    /** The components in the frame whose first axis is this unit vector. */
    ExtendedVector inFrame(ExtendedVector axis) {
        return new ExtendedVector(axis.dot(this), axis.cross(this));
    }
}
