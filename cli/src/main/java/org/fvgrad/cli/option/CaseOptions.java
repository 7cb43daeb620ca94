package org.fvgrad.cli.option;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fvgrad.grids.InputException;
import org.fvgrad.problems.Problem;

/** Lets case files set the options that the user did not type. */
public final class CaseOptions {
    private CaseOptions() {}

    public static void apply(List<Problem> problems, Invocation command) {
        Map<String, String> taken = new HashMap<>();
        for (Problem problem : problems) {
            problem.numerics().forEach((option, value) -> {
                String earlier = taken.put(option, value);
                if (earlier != null && !earlier.equalsIgnoreCase(value) && !command.isTyped(option)) {
                    throw new InputException("The case " + problem + " sets " + option + " to " + value
                            + ", and another to " + earlier + ". Choose with --" + option + ", or study them apart.");
                }
                command.setDefault(option, value);
            });
        }
    }
}
