package org.fvgrad.cli.cells;

import java.util.Optional;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.validation.internal.figure.picture.MeshPicture;
import org.fvgrad.validation.internal.figure.picture.Slice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --slice} of the commands that draw. */
public final class SliceOption {
    @Option(
            names = "--slice",
            paramLabel = "z=Z",
            description =
                    "The plane in which pictures show a 3D mesh, such as x=0 or z=0.5; by default halfway along z.")
    private @Nullable String typed;

    public Optional<Slice> chosen() {
        return Optional.ofNullable(typed).map(Slice::parse);
    }

    /** Refuses a slice that is mistyped, or that nothing would show. */
    public void check(boolean draws, String optionThatDraws) {
        if (chosen().isPresent() && !draws) {
            throw new InputException("--slice chooses the plane of a picture. Add " + optionThatDraws + ".");
        }
    }

    public MeshPicture pictureOf(Mesh mesh) {
        return MeshPicture.of(mesh).slice(chosen());
    }
}
