package org.fvgrad.problems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.fvgrad.problems.internal.formula.Enclosure;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.Tape;
import org.junit.jupiter.api.Test;

class EnclosureTest {
    private static final List<String> LEAVES = List.of("x", "y", "z", "r", "0", "0.5", "-1", "2");
    private static final List<String> FORMS = List.of(
            "@ + @",
            "@ - @",
            "@ * @",
            "@ / @",
            "-@",
            "!@",
            "@^2",
            "@^3",
            "@^0.5",
            "@^-1",
            "@^@",
            "@ < @",
            "@ >= @",
            "@ == @",
            "@ != @",
            "@ && @",
            "@ || @",
            "abs(@)",
            "min(@, @)",
            "max(@, @)",
            "floor(@)",
            "ceil(@)",
            "sqrt(@)",
            "exp(@)",
            "log(@)",
            "sin(@)",
            "hypot(@, @)",
            "if(@, @, @)");

    private static String formula(Random random, int depth) {
        String text = depth == 0 ? LEAVES.get(random.nextInt(LEAVES.size())) : FORMS.get(random.nextInt(FORMS.size()));
        while (text.contains("@")) {
            text = text.replaceFirst("@", formula(random, random.nextInt(depth)));
        }
        return "(" + text + ")";
    }

    /** The points are on a lattice of quarters, so that they meet the zeros, poles and steps. */
    @Test
    void aBoxThatIsRuledOutHoldsNoPointWhereTheConditionIsTrueOrUndefined() {
        Random random = new Random(1);
        int ruledOut = 0;
        for (int trial = 0; trial < 5000; trial++) {
            String text = formula(random, 3) + (random.nextBoolean() ? " < " : " && ") + formula(random, 2);
            Tape tape = Formula.parse(text).tape();
            double[] low = random.ints(3, -8, 6).mapToDouble(k -> k / 4.0).toArray();
            if (!new Enclosure(tape)
                    .mayHoldIn(new double[] {low[0], low[0] + 1, low[1], low[1] + 1, low[2], low[2] + 1})) {
                ruledOut++;
                double sum = 0;
                for (int k = 0; k < 125; k++) {
                    sum += tape.at(low[0] + k % 5 * 0.25, low[1] + k / 5 % 5 * 0.25, low[2] + k / 25 * 0.25);
                }
                assertThat(sum).as(text).isZero();
            }
        }
        assertThat(ruledOut).isGreaterThan(500);
    }
}
