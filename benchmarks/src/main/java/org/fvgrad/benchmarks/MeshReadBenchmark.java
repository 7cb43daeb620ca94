package org.fvgrad.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.TearDown;

/** Reading, checking and building a mesh from an ASCII MSH file. */
public class MeshReadBenchmark extends MillionCells {
    private final Scratch scratch = new Scratch();
    private final Path file = scratch.resolve("mesh.msh");

    public MeshReadBenchmark() {
        MeshFiles.write(mesh, file);
    }

    @Benchmark
    public Mesh read() {
        return MeshFiles.read(file);
    }

    @TearDown
    public void delete() throws IOException {
        scratch.close();
    }
}
