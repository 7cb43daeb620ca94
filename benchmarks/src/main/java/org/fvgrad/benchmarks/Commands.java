package org.fvgrad.benchmarks;

import java.io.IOException;
import java.util.List;

/** The time and peak memory of everyday commands, from the shell. */
public final class Commands {
    private static final List<String> COMMANDS = List.of(
            "solve --grid perturbed --level 5 --problem tanh",
            "grid --grid elliptic --level 8",
            "gradient --grid harco --level 11 --scheme LS(2) --field radial",
            "validate quick",
            "validate paper");

    private Commands() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int rounds = Sample.argument(args, 0, 3);
        Sample.print("%-64s %-22s %s", "median (range) of " + rounds + " rounds", "seconds", "peak MiB");
        for (String command : COMMANDS) {
            Sample seconds = new Sample();
            Sample memory = new Sample();
            for (int round = 0; round < rounds; round++) {
                Run run = Run.fvgrad(command);
                seconds.add(run.seconds());
                memory.add(run.mebibytes());
            }
            Sample.print("%-64s %-22s %.0f", command, seconds, memory.median());
        }
    }
}
