package org.fvgrad.validation.internal.page;

import java.util.Optional;

/**
 * A build of fvgrad, and the Java that ran it. Release 1.0.0 saved neither commit nor Java.
 *
 * @param digest of the code, which tells apart builds of one version
 * @param commit known if the launcher built it in a Git checkout
 */
public record Build(String version, String digest, Optional<String> commit, Optional<String> java) {
    /** Whether the two compute alike. */
    public boolean hasCodeOf(Build other) {
        return version.equals(other.version) && digest.equals(other.digest);
    }

    String text() {
        return "fvgrad " + version + commit.map(id -> ", commit " + id).orElse("") + ", code checksum " + digest;
    }
}
