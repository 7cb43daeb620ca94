package org.fvgrad.grids.internal.format.foam;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.grids.internal.support.Numbers;

/**
 * The folder of a case that holds the fields of one time.
 *
 * @param region empty, unless the case has several meshes
 */
record TimeFolder(Path root, Path folder, String region) {
    /** OpenFOAM names its folders with six digits. */
    private static final double SAME_TIME = 5e-6;

    /** Of a case, its last or its chosen time; or the folder of a time, or of a region within one, itself. */
    static TimeFolder of(Path given, OptionalDouble time) {
        Path full = MeshFolders.absolute(given);
        Path parent = full.resolve("..").normalize();
        if (timesOf(given).isEmpty()
                && MeshFolders.history(given, Path.of("polyMesh")).isEmpty()) {
            if (isTime(full) && isCase(parent)) {
                return new TimeFolder(parent, full, "").requiring(time);
            }
            Path above = parent.resolve("..").normalize();
            if (isTime(parent) && isCase(above)) {
                return new TimeFolder(above, parent, MeshFolders.nameOf(full)).requiring(time);
            }
        }
        return new TimeFolder(given, chosen(given, time), "");
    }

    private static boolean isCase(Path folder) {
        return MeshFolders.times(folder).stream().anyMatch(time -> !isTime(time));
    }

    private TimeFolder requiring(OptionalDouble wanted) {
        if (wanted.isPresent() && !isAt(folder, wanted.getAsDouble())) {
            throw new InputException(folder + " is not of the time " + Numbers.brief(wanted.getAsDouble())
                    + ". Name the case folder, or leave out --time.");
        }
        return this;
    }

    private static Path chosen(Path root, OptionalDouble time) {
        List<Path> times = timesOf(root);
        Optional<Path> own = choose(times, time);
        double reached = own.map(MeshFolders::timeOf).orElse(time.isPresent() ? Double.NEGATIVE_INFINITY : 0);
        for (Path part : MeshFolders.parts(root).stream().limit(1).toList()) {
            Optional<Path> apart = choose(timesOf(part), time);
            if (apart.isPresent() && MeshFolders.timeOf(apart.get()) > reached) {
                String name = MeshFolders.nameOf(apart.get());
                throw new InputException(root + " is still decomposed: time " + name + " is only in its processor"
                        + " folders.\nJoin it first: run reconstructPar -time " + name + " in the case folder.");
            }
        }
        if (times.isEmpty() && !isCase(root)) {
            throw new InputException(root + " is a folder, but no OpenFOAM case: it has no time folders and no"
                    + " 'constant'.\nName each level's case or file, as in " + root.resolve("*") + ".");
        }
        if (time.isPresent() && own.isEmpty() && !times.isEmpty()) {
            throw new InputException(root + " has no time " + Numbers.brief(time.getAsDouble()) + ".\nChoose from: "
                    + Names.listed(times.stream().map(MeshFolders::nameOf).toList()));
        }
        if (own.isEmpty() || (time.isEmpty() && reached == 0)) {
            throw new InputException(root + " has never run, or wrote nothing: it has no time folder after 0.\n"
                    + "Run its solver first, as in laplacianFoam -case " + root + ".");
        }
        return own.get();
    }

    private static Optional<Path> choose(List<Path> newestFirst, OptionalDouble time) {
        return time.isEmpty()
                ? newestFirst.stream().findFirst()
                : newestFirst.stream()
                        .filter(folder -> isAt(folder, time.getAsDouble()))
                        .min(Comparator.comparingDouble(
                                folder -> Math.abs(MeshFolders.timeOf(folder) - time.getAsDouble())));
    }

    private static boolean isAt(Path folder, double time) {
        return Math.abs(MeshFolders.timeOf(folder) - time) <= SAME_TIME * Math.abs(time);
    }

    private static List<Path> timesOf(Path root) {
        return MeshFolders.times(root).stream().filter(TimeFolder::isTime).toList();
    }

    private static boolean isTime(Path folder) {
        return Double.isFinite(MeshFolders.timeOf(folder));
    }

    double time() {
        return MeshFolders.timeOf(folder);
    }

    Path fields() {
        return folder.resolve(region);
    }

    /** The mesh as it was at this time. */
    MeshFolders mesh() {
        return MeshFolders.of(MeshFolders.history(root, Path.of(region, "polyMesh")).stream()
                .filter(mesh ->
                        MeshFolders.timeOf(root.resolve(root.relativize(mesh).getName(0))) <= time())
                .findFirst()
                .orElse(root));
    }
}
