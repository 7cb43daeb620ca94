package org.fvgrad.validation.internal.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fvgrad.grids.InputException;
import org.fvgrad.validation.internal.plan.Case;
import org.fvgrad.validation.internal.plan.Plan;
import org.fvgrad.validation.internal.plan.Task;
import org.fvgrad.validation.internal.rows.Groups;

/** Part {@code number} of {@code count}, from 1. */
public record Shard(int number, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    private static final int MOST = 10_000;

    public Shard {
        if (number < 1 || number > count || count > MOST) {
            throw new InputException("There is no shard " + number + "/" + count
                    + ". In K/N, K runs from 1 to N, and N is at most " + MOST + ".");
        }
    }

    public static Shard parse(String text) {
        if (!text.matches(" *\\d{1,9} */ *\\d{1,9} *")) {
            throw new InputException("'" + text + "' is not a shard. Write K/N for part K of N, as in --shard 2/8.");
        }
        String[] parts = text.split("/", 2);
        return new Shard(Integer.parseInt(parts[0].strip()), Integer.parseInt(parts[1].strip()));
    }

    /**
     * The tasks of this part. The dearest work is dealt first, each time to the part with the least so far; costs are
     * estimates from the plan alone, so every machine deals alike. Fields that share an operator stay together.
     */
    List<Task> tasksOf(Plan plan) {
        List<List<Task>> bundles = new ArrayList<>(Groups.of(
                plan.tasks(),
                task -> task instanceof Case.OfField one
                        ? List.of(one.grid().key(), one.gradient().key())
                        : plan.indexOf(task)));
        bundles.sort(Comparator.comparingLong(bundle -> -Task.costOf(bundle)));
        long[] loads = new long[count];
        List<Task> own = new ArrayList<>();
        for (List<Task> bundle : bundles) {
            int lightest = 0;
            for (int part = 1; part < count; part++) {
                lightest = loads[part] < loads[lightest] ? part : lightest;
            }
            loads[lightest] += Task.costOf(bundle);
            if (lightest == number - 1) {
                own.addAll(bundle);
            }
        }
        own.sort(Comparator.comparingInt(plan::indexOf));
        return own;
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }
}
