package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GciCommandTest {
    @TempDir
    Path folder;

    private Cli gci(String table, String options) throws IOException {
        return Cli.line("gci " + options, Files.writeString(folder.resolve("table.csv"), table.replace("/", "\n")));
    }

    private Map<String, String> row(String table) throws IOException {
        return gci(table, "--dimension 2 --format csv").succeeded().csv().get(0);
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cells,v/18000,6.063/8000,5.972/4500,5.863 | 1.53 | 6.1685 | 0.022 | monotone",
                "cells,v/18000,10.788/4500,10.725/980,10.605 | 0.75 | 10.8801 | 0.011 | monotone",
                "cells,v/18000,6.0042/4500,5.9624/980,6.0909 | 1.51 | 6.0269 | 0.005 | oscillatory"
            })
    void celiksExamplesHold(String table, double order, double limit, double index, String kind) throws IOException {
        Map<String, String> row = row(table);
        assertThat(number(row, "order")).isCloseTo(order, within(0.005));
        assertThat(number(row, "extrapolated")).isCloseTo(limit, within(5e-5));
        assertThat(number(row, "gci")).isCloseTo(index, within(5e-4));
        assertThat(row).containsEntry("convergence", kind).containsEntry("uncertainty", "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "h,recovery/1,0.97050/2,0.96854/4,0.96178",
                "\uFEFFMy study;;\r/;;\r/Grid;Spacing [m];recovery\r/coarse;4;0,96178\r/fine;1;0,97050\r/medium;2;0,96854\r/",
                "# level  N  recovery/ 1  100  0.96178/ 2  400  0.96854/ 3  1600  0.97050"
            })
    void nasasExampleHoldsHoweverItIsSaved(String table) throws IOException {
        Map<String, String> row = row(table);
        assertThat(row).containsEntry("target", "recovery").containsEntry("value", "0.9705");
        assertThat(number(row, "order")).isCloseTo(1.786170, within(5e-7));
        assertThat(number(row, "extrapolated")).isCloseTo(0.971300, within(5e-7));
        assertThat(number(row, "gci")).isCloseTo(0.001031, within(5e-7));
    }

    /** Values of 1 + h^p / 100 fit exactly. The others' figures are those of the same procedure in SciPy. */
    @ParameterizedTest
    @CsvSource({
        "1.01, 1.02, 1.04, 1.08, 0.0125",
        "1.01, 1.04, 1.16, 1.64, 0.0125",
        "1.012, 1.025, 1.083, 1.22, 0.0217588",
        "1.001, 1.008, 1.064, 1.512, 0.06243429",
        "1.1, 1.12, 1.145, 1.175, 0.06140088",
        "1.0, 1.3, 0.8, 1.2, 1.244426"
    })
    void fourGridsGiveTheLeastSquaresUncertainty(String a, String b, String c, String d, double expected)
            throws IOException {
        assertThat(number(row("h,v/1," + a + "/2," + b + "/4," + c + "/8," + d), "uncertainty"))
                .isCloseTo(expected, withinPercentage(1e-3));
    }

    @Test
    void itSaysWhereTheIndexCannotBeTrusted() throws IOException {
        assertThat(gci("h,sound,swinging,lucky/1,1.01,1,1/2,1.04,1.1,1.001/4,1.16,0.7,1.1/8,1.64,1.9,1.4", "")
                        .succeeded()
                        .out())
                .contains("swinging: the values go up and down", "lucky: the coarser grids do not confirm")
                .doesNotContain("sound:");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "h,v/1,1/2,2 | three grids", "h,v/1,1/2,2/1,3 | same grid as on line 2", "h,v/1,1/2,NaN/4,3 | line 3",
                "h,v/0,1/2,2/4,3 | above 0", "size,v/1,1/2,2/4,3 | no column h or cells",
                        "cells,v/4,1/16,2/64,3 | --dimension",
                "h/1/2/4 | no column of values", "h,v | no numbers"
            })
    void aBadTableGetsItsCause(String table, String cause) throws IOException {
        assertThat(gci(table, "").refusal()).contains("table.csv", cause);
    }

    @Test
    void aStudyGivesTheSameUncertaintyFromItsFourthLevelOn() throws IOException {
        List<Map<String, String>> rows = Cli.line(
                        "study --problem nafems-t4 --levels 2-5 --quantity probe --format csv")
                .succeeded()
                .csv();
        assertThat(rows.get(2)).containsEntry("uncertainty", "");
        String table = rows.stream()
                .map(row -> row.get("h") + "," + row.get("value"))
                .collect(Collectors.joining("/", "h,v/", ""));
        assertThat(rows.get(3)).containsEntry("uncertainty", row(table).get("uncertainty"));
        // The published value is 18.25.
        assertThat(number(rows.get(3), "uncertainty")).isBetween(Math.abs(number(rows.get(3), "value") - 18.2538), 2.0);
    }
}
