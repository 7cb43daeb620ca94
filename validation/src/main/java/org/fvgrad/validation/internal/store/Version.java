package org.fvgrad.validation.internal.store;

/** The version of fvgrad. */
public final class Version {
    private Version() {}

    /** The version in the jar's manifest; "development" for classes that are in no jar. */
    public static String number() {
        String number = Version.class.getPackage().getImplementationVersion();
        return number == null ? "development" : number;
    }
}
