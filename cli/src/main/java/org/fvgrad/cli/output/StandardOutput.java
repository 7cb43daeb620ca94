package org.fvgrad.cli.output;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.fvgrad.grids.InputException;
import org.jspecify.annotations.Nullable;

/** Stdout, which remembers a failure to write: results that did not fit on the disk must not look complete. */
public final class StandardOutput extends OutputStream {
    private final OutputStream stream = new FileOutputStream(FileDescriptor.out);
    private @Nullable IOException failure;

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        try {
            if (failure == null) {
                stream.write(bytes, from, length);
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    /** A reader that has seen enough and closes the pipe, as head does, is no error. */
    public int exitCode() {
        if (failure != null && !String.valueOf(failure.getMessage()).contains("pipe")) {
            throw new InputException("Cannot write the results to stdout: " + failure.getMessage() + ".", failure);
        }
        return ExitCode.DONE;
    }
}
