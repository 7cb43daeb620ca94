package org.fvgrad.grids.internal.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnValuesTest {
    /** Its centres are (0.5, 0.5) and (1.5, 0.5). */
    private static final Mesh PAIR = Grids.rectangle(0, 2, 0, 1, 2, 1);

    @TempDir
    Path folder;

    private OwnValues read(String text, Mesh mesh) throws IOException {
        return OwnValues.read(Files.writeString(folder.resolve("values.csv"), text), mesh, Optional.empty());
    }

    @Test
    void in3dRowsAreMatchedByThreeCoordinates() throws IOException {
        Mesh stack = Grids.box(0, 1, 0, 1, 0, 2, 1, 1, 2);
        for (String header : new String[] {"x,y,z,phi\n", "Points:0,Points:1,Points:2,T\n", ""}) {
            assertThat(read(header + "0.5,0.5,1.501,7\n0.5,0.5,0.5,3\n", stack).field())
                    .startsWith(3, 7);
        }
        assertThatThrownBy(() -> read("x,y,phi\n0.5,0.5,7\n0.5,0.5,3\n", stack))
                .hasMessageContaining("no column for z");
        assertThatThrownBy(() -> read("x,y,z,phi\n0.5,0.5,0.8,7\n0.5,0.5,1.5,3\n", stack))
                .hasMessageContaining("(0.5, 0.5, 0.8) is not the centre");
    }

    private void refused(String text, String... words) {
        assertThatThrownBy(() -> read(text, PAIR))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("values.csv")
                .hasMessageContainingAll(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,phi\n1.5,0.5,1234.5\n0.5,0.5,-0.25\n",
                "Run 3, 2 cells\r\n\r\n X [m] , Y [m] , T [K] \r\nm,m,K\r\n0.5,0.5,-2.5D-1\r\n,,\r\n1.5,0.5,1234.5",
                "sep=;\nphi;y;x\n-0,25;0,5;0,5\n1.234,5;0,5;1,5\n",
                "\"x\",\"y\",\"u\",\n\"0.5\",\"0.5\",\"-0.25\",\n\"1.5\",\"0.5\",\"1,234.5\",\n",
                "# x y p\n 0.5   0.5  -0.25\n 1.5   0.5  1234.5\n# the end, 2 rows\n",
                "0.5\t0.5\t-0.25\n1.5\t0.5\t1234.5\n",
                ",Points:0,Points:1,Points:2,zone,p\n0,0.5,0.5,0,fluid,-0.25\n1,1.5,0.5,0,fluid,1234.5\n",
                "-0.25\n1234.5\n",
                "temperature\n-0,25\n1234,5\n",
                "cell,T\n1,-0.25\n2,1234.5\n"
            })
    void tablesAsPeopleSaveThemGiveTheSameValues(String text) throws IOException {
        OwnValues values = read(text, PAIR);
        assertThat(values.field()).startsWith(-0.25, 1234.5);
        assertThat(values.hasBoundaryValues()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void columnIsChosenByNameInAnyEncoding(String charset) throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "p,Température\n1,3\n2,4\n", Charset.forName(charset));
        assertThat(OwnValues.read(file, PAIR, Optional.of("température")).field())
                .startsWith(3, 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"perturbed-tri-random", "patched", "harco"})
    void shuffledRowsFindTheirCellsAndBoundaryFaces(String family) throws IOException {
        Mesh mesh = GridFamily.named(family).level(3);
        List<String> rows = new ArrayList<>(IntStream.range(0, mesh.points())
                .mapToObj(point -> (float) mesh.x(point) + "," + (float) mesh.y(point) + "," + point)
                .toList());
        Collections.shuffle(rows, new Random(1));
        OwnValues values = read("x,y,phi\n" + String.join("\n", rows), mesh);
        assertThat(values.hasBoundaryValues()).isTrue();
        assertThat(values.field())
                .isEqualTo(IntStream.range(0, mesh.points()).asDoubleStream().toArray());
    }

    @Test
    void rowsThatDoNotFitTheMeshAreRefused() {
        refused("x,y,phi\n0.5,0.5,1\n1,1,2\n", "line 3", "not the centre");
        refused("x,y,phi\n0.5,0.5,1\n0.5,0.5,2\n", "line 3", "line 2", "cell 0");
        refused("x,y,phi\n0.5,0.5,1\n", "cell 1 at (1.5, 0.5)");
        refused("x,y,phi\n0.5,0.5,1\n1.5,0.5,2\n0,0.5,3\n", "every boundary face or none");
        refused("1\n2\n3\n", "3 values", "2 cells");
        refused("cell,phi\n2,1\n1,2\n", "line 3", "do not ascend");
    }

    @Test
    void whatIsAmbiguousOrNoNumberIsRefusedWithItsCause() {
        refused("x,y,phi\n0.5,0.5,NaN\n1.5,0.5,2\n", "line 2", "'NaN'");
        refused("x,y,phi\n0.5,0.5,1\n1.5,0.5,\n", "line 3", "empty");
        refused("x,y,phi\n0,5,0,5,1\n1,5,0,5,2\n", "line 2", "semicolons");
        refused("x;y;phi\n0.5;0.5;1\n1,5;0,5;2\n", "decimal point", "decimal comma");
        refused("id,phi\n1,\"1,234\"\n2,7\n", "line 2", "thousands");
        refused("x,y,p,T\n0.5,0.5,1,2\n1.5,0.5,3,4\n", "--column", "p, T");
        refused("x,phi\n0.5,1\n1.5,2\n", "none for y");
        refused("0,5\n1,5\n", "no header");
        refused("phi\nNaN\n1\n2\n", "line 2", "'NaN'");
        refused("x,y,phi\n", "no numbers");
    }
}
