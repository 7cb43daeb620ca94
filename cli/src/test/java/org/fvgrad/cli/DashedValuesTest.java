package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DashedValuesTest {
    private static final String GRADIENT = "gradient --grid cartesian --level 1 --scheme ls2 --format csv ";

    @ParameterizedTest
    @ValueSource(strings = {"--field -hypot(x,y)", "--field=-hypot(x,y)", "--field -hypot(x,y) -vq"})
    void aFormulaMayBeginAsAShortOptionDoes(String field) {
        assertThat(Cli.line(GRADIENT + field).succeeded().out()).contains("-hypot(x,y)\"");
    }

    @Test
    void soMayThePathOfAFile() {
        assertThat(Cli.line("study --field tanh --meshes -old.msh --scheme ls2").refusal())
                .contains(" -old.msh");
        assertThat(Cli.line(GRADIENT + "--values -v1.csv").refusal()).contains("Cannot read -v1.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-v", "-vq", "--norm max"})
    void aForgottenValueDoesNotSwallowTheNextOption(String next) {
        assertThat(Cli.line(GRADIENT + "--field " + next).refusal()).contains("Expected parameter");
    }
}
