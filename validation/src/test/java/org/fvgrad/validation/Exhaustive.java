package org.fvgrad.validation;

/** Tests that take a minute on all their 3D meshes keep to the small ones, but for -Dfvgrad.exhaustive=true. */
final class Exhaustive {
    static final boolean IS_ASKED = Boolean.getBoolean("fvgrad.exhaustive");

    private Exhaustive() {}
}
