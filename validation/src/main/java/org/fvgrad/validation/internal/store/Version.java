package org.fvgrad.validation.internal.store;

import java.util.Optional;
import org.fvgrad.validation.internal.page.Build;

/** The version of fvgrad. */
public final class Version {
    private Version() {}

    /** The version in the jar's manifest; "development" for classes that are in no jar. */
    public static String number() {
        String number = Version.class.getPackage().getImplementationVersion();
        return number == null ? "development" : number;
    }

    /** The build that is running. The launcher tells the commit, so that the jars depend on their sources alone. */
    public static Build build() {
        String java = System.getProperty("java.runtime.version") + " (" + System.getProperty("java.vendor") + "), on "
                + System.getProperty("os.name") + " " + System.getProperty("os.arch");
        return new Build(
                number(),
                Digests.ofCode(),
                Optional.ofNullable(System.getProperty("fvgrad.commit")).filter(commit -> !commit.isBlank()),
                Optional.of(java));
    }
}
