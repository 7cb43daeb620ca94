package org.fvgrad.grids.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Su2NamesTest {
    private static final String TRIANGLE = """
            NDIME= 2
            NPOIN= 3
            0 0
            1 0
            0 1
            NELEM= 1
            5 0 1 2
            NMARK= 1
            MARKER_TAG= wall
            MARKER_ELEMS= 1
            3 0 1
            """;

    @TempDir
    Path folder;

    private Mesh read(String text) throws IOException {
        return MeshFiles.read(Files.writeString(folder.resolve("a.su2"), text));
    }

    @ParameterizedTest
    @CsvSource({"span_50%_upper, span_50%_upper", "load100% % a comment, load100%", "%open, %open"})
    void aPerCentSignWithinANameIsPartOfIt(String written, String name) throws IOException {
        assertThat(read(TRIANGLE.replace("wall", written)).boundaries().get(0).name())
                .isEqualTo(name);
    }

    @Test
    void aCountOfZeroIsNotTakenForAFileCutShort() {
        assertThatThrownBy(() -> read(TRIANGLE.replace("NELEM= 1\n5 0 1 2", "NELEM= 0")))
                .hasMessageContainingAll("line 6", "NELEM= 0", "no elements");
    }
}
