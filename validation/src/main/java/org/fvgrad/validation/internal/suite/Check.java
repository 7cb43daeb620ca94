package org.fvgrad.validation.internal.suite;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.fvgrad.gradients.DegenerateStencilException;
import org.fvgrad.grids.MissingProgramException;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.validation.internal.rows.NoResultException;

/**
 * A statement, set against what was measured.
 *
 * @param cause why it differs, falls short, was skipped or could not be measured; otherwise empty
 */
public record Check(String id, String statement, String expected, String measured, Verdict verdict, String cause) {
    private static final String NO_RESULT = "no result";

    /** What was measured, in words and figures, and whether it is as expected. */
    public record Measured(String text, boolean holds) {}

    public static Measured measured(String text, boolean holds) {
        return new Measured(text, holds);
    }

    /** Takes a measurement. If it needs a row that was skipped, so is the check; any other missing number fails it. */
    public static Check of(String id, String statement, String expected, Supplier<Measured> measurement) {
        try {
            Measured found = measurement.get();
            return new Check(id, statement, expected, found.text(), found.holds() ? Verdict.PASS : Verdict.FAIL, "");
        } catch (MissingProgramException e) {
            return skipped(id, statement, expected, String.valueOf(e.getMessage()));
        } catch (NoResultException | DegenerateStencilException e) {
            String cause = String.valueOf(e.getMessage());
            return e instanceof NoResultException missing && missing.isSkipped()
                    ? skipped(id, statement, expected, cause)
                    : new Check(id, statement, expected, NO_RESULT, Verdict.FAIL, cause);
        }
    }

    public static Check skipped(String id, String statement, String expected, String cause) {
        return new Check(id, statement, expected, "", Verdict.SKIPPED, cause);
    }

    /** For a claim that is known not to reproduce: a miss reads "differs", with this cause. No result still fails. */
    public Check orDiffers(String knownCause) {
        return isMiss() ? with(Verdict.DIFFERS, knownCause) : this;
    }

    /** For a target that is known to be missed: a miss reads "short", unless its figure is above the known one. */
    public Check orShort(DoubleSupplier figure, Shortfall known) {
        if (!isMiss()) {
            return this;
        }
        String limit = Numbers.brief(known.atMost());
        return figure.getAsDouble() <= known.atMost()
                ? with(Verdict.SHORT, known.cause() + " Above " + limit + " this check fails.")
                : with(Verdict.FAIL, "This is worse than the known shortfall, of at most " + limit + ".");
    }

    /** A known miss. Its limit is the figure on record, rounded up to two digits. */
    public record Shortfall(double atMost, String cause) {}

    private boolean isMiss() {
        return verdict == Verdict.FAIL && !measured.equals(NO_RESULT);
    }

    private Check with(Verdict other, String why) {
        return new Check(id, statement, expected, measured, other, why);
    }
}
