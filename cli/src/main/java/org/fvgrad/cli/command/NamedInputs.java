package org.fvgrad.cli.command;

import java.util.List;
import java.util.stream.Stream;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.Fields;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;

/** What has a name: the 2D ones, and then the 3D ones. */
final class NamedInputs {
    private NamedInputs() {}

    static Stream<GridFamily> grids() {
        return Stream.of(GridFamily.all(), GridFamily.all3d(), GridFamily.hard())
                .flatMap(List::stream);
    }

    static Stream<Field> fields() {
        return Stream.concat(Fields.all().stream(), Fields.all3d().stream());
    }

    static Stream<Problem> problems() {
        return Problems.allNamed().stream();
    }
}
