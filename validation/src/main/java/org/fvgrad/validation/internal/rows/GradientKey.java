package org.fvgrad.validation.internal.rows;

import java.util.Optional;
import org.fvgrad.validation.BoundaryFaces;
import org.fvgrad.validation.Precision;

/** What tells one gradient of a run from another. */
public record GradientKey(String scheme, Optional<String> boundaryScheme, BoundaryFaces faces, Precision precision) {
    /** Of another solver's results, whose method is not known. */
    public static final GradientKey FOREIGN =
            new GradientKey("yours", Optional.empty(), BoundaryFaces.USE, Precision.DOUBLE);
}
