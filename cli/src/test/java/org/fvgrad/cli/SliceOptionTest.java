package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SliceOptionTest {
    private static final String CUBE = " --grid cartesian-3d --level 1 ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"grid", "gradient --field x*y*z --scheme ls2", "solve --problem tanh-3d --scheme ls2"})
    void aPictureIsOfTheChosenPlaneOrTheMiddle(String command) {
        Path file = folder.resolve("cube.svg");
        assertThat(Cli.line(command + CUBE + "--slice y=2 -o", file).refusal()).contains("y runs from 0 to 1");
        assertThat(Cli.line(command + CUBE + "--slice y=1").refusal()).contains("-o FILE.svg");
        assertThat(Cli.line(command + CUBE + "--slice 0.5 -o", file).refusal()).contains("z=0.5");
        assertThat(file).doesNotExist();
        Cli.line(command + CUBE + "-o", file).succeeded();
        assertThat(file).content().contains("slice z = 0.5");
        Cli.line(command + CUBE + "--slice y=1 -o", file).succeeded();
        assertThat(file).content().contains("slice y = 1");
    }

    @Test
    void aReportShowsTheSliceAndABadOneIsRefusedBeforeTheStudy() {
        Path out = folder.resolve("study");
        String study = "study --levels 0-1 --field x*y --scheme ls2 --grid ";
        assertThat(Cli.line(study + "cartesian --slice z=0 --out", out).refusal())
                .contains("2D", "x runs from 0 to 1");
        assertThat(Cli.line(study + "cartesian-3d --slice x=-1 --out", out).refusal())
                .contains("x runs from 0 to 1");
        assertThat(out).doesNotExist();
        Cli.line(study + "cartesian,cartesian-3d --slice x=0.3 --out", out).succeeded();
        assertThat(out.resolve("report.html"))
                .content()
                .contains("slice x = 0.3")
                .doesNotContain("slice z", "is 2D");
    }
}
