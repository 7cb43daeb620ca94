package org.fvgrad.cli.solve;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fvgrad.cli.cells.CellOutput;
import org.fvgrad.grids.internal.CellData;
import org.fvgrad.grids.internal.support.Markup;
import org.fvgrad.grids.internal.support.OutputFiles;

/**
 * A series for ParaView: a .pvd file that lists a .vtu file for each time. The list is replaced whole after each of
 * those is complete, so it can be opened whenever the run ends.
 */
public final class PvdSeries {
    private final Path file;
    private final CellOutput output;
    private final int digits;
    private final List<Double> times = new ArrayList<>();

    /** Refuses a series of which a file could not be written. */
    public PvdSeries(Path file, int frames, Collection<Path> inputs, CellOutput output) {
        this.output = output;
        this.file = file;
        digits = Math.max(4, Integer.toString(frames - 1).length());
        IntStream.range(0, frames)
                .mapToObj(this::frame)
                .filter(Files::exists)
                .forEach(old -> OutputFiles.check(old, inputs));
    }

    private Path frame(int index) {
        String name = String.valueOf(file.getFileName());
        return file.resolveSibling(
                name.substring(0, name.lastIndexOf('.')) + String.format(Locale.ROOT, "_%0" + digits + "d.vtu", index));
    }

    void add(double time, CellData data) {
        if (times.isEmpty() && Files.exists(file)) {
            // An earlier run's list must not come to name this run's files.
            writeList();
        }
        output.write(frame(times.size()), data);
        times.add(time);
        writeList();
    }

    private void writeList() {
        OutputFiles.write(file, out -> {
            out.write(
                    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n");
            for (int i = 0; i < times.size(); i++) {
                out.write("<DataSet timestep=\"" + times.get(i) + "\" part=\"0\" file=\""
                        + Markup.escape(String.valueOf(frame(i).getFileName())) + "\"/>\n");
            }
            out.write("</Collection>\n</VTKFile>\n");
        });
    }
}
