package org.fvgrad.gradients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fvgrad.grids.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemeNamesTest {
    @ParameterizedTest
    @ValueSource(strings = {"TG(2)", "tg2", "tg:2", " Tg ( 2.0 ) "})
    void spellingsOfOneSchemeAreEqual(String typed) {
        assertThat(GradientScheme.parse(typed))
                .isEqualTo(GradientScheme.taylorGauss(2))
                .hasToString("TG(2)");
    }

    @Test
    void listsExpandRangesAndKeepCommasInBrackets() {
        assertThat(GradientScheme.parseList("gg, LS(0.5..2.5),LS(3,1),EXACT"))
                .extracting(GradientScheme::name)
                .containsExactly("GG", "LS(0.5)", "LS(1.5)", "LS(2.5)", "LS(3,1)", "exact");
    }

    @ParameterizedTest
    @CsvSource({
        "LSXX(2), Did you mean 'LSX'",
        "LS(-1), at least 0",
        "LS, for example LS(2)",
        "LS(two), not a number",
        "LS(1e999), not a number",
        "LS(3..1), must run upwards",
        "TG(2, do not match",
        "GG(1), nothing after it",
        "LS(0..2), names 3 schemes"
    })
    void aBadNameSaysWhatToDo(String typed, String advice) {
        assertThatThrownBy(() -> GradientScheme.parse(typed))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void greenGaussCannotLeaveOutBoundaryFaces() {
        assertThatThrownBy(GradientScheme.GREEN_GAUSS::withoutBoundaryFaces).hasMessageContaining("Take QG");
    }
}
