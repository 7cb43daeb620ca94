package org.fvgrad.validation.internal.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fvgrad.grids.InputException;
import org.fvgrad.validation.Study;

/** The tasks of a run, each once, in the order of the results. A task is known by its index here. */
public final class Plan {
    private final List<Task> tasks = new ArrayList<>();
    private final Map<Object, Integer> indices = new HashMap<>();

    /** What every {@link Study} is besides, and its API does not show. */
    public interface Source {
        List<Case> cases();
    }

    public Plan(List<? extends Task> wanted) {
        for (Task task : wanted) {
            Integer earlier = indices.putIfAbsent(identity(task), tasks.size());
            if (earlier == null) {
                tasks.add(task);
            } else if (task instanceof Case one && tasks.get(earlier) instanceof Case other) {
                requireSame(one, other);
            }
        }
    }

    public static Plan of(Study study) {
        return new Plan(casesOf(study));
    }

    public static List<Case> casesOf(Study study) {
        return ((Source) study).cases();
    }

    private static Object identity(Task task) {
        return task instanceof Case one ? one.key() : ((Experiment) task).name();
    }

    private static void requireSame(Case one, Case other) {
        if (!one.definition().equals(other.definition())) {
            throw new InputException("Two different fields or problems are called '"
                    + one.key().caseName() + "', so their rows would be mixed up. Rename one.");
        }
        if (!one.grid().files().equals(other.grid().files())) {
            throw new InputException("Two series of meshes have the same file names, such as "
                    + one.grid().name() + ", so their rows would be mixed up. Rename one.");
        }
    }

    public List<Task> tasks() {
        return List.copyOf(tasks);
    }

    public int size() {
        return tasks.size();
    }

    public Task task(int index) {
        return tasks.get(index);
    }

    public int indexOf(Task task) {
        return indices.getOrDefault(identity(task), -1);
    }

    /** The mesh files and case files that the tasks read. */
    public List<Path> files() {
        Set<Path> files = new LinkedHashSet<>();
        for (Task task : tasks) {
            if (task instanceof Case one) {
                files.addAll(one.grid().files());
            }
            if (task instanceof Case.OfProblem solve) {
                // A case file may name a mesh that is not there, if the study brings its own.
                solve.problem().files().stream().filter(Files::exists).forEach(files::add);
            }
        }
        return List.copyOf(files);
    }
}
