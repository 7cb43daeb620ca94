package org.fvgrad.cli.option;

import java.io.PrintWriter;
import java.util.List;
import org.fvgrad.cli.output.Printer;

/** What a group of options may ask of the command that it is part of. */
public interface Invocation {
    /** The words after "fvgrad". */
    List<String> arguments();

    CommonOptions common();

    /** Whether the user gave this option, named without its dashes. */
    boolean isTyped(String option);

    /** Sets an option, named without its dashes, as if it had been typed, unless it was. */
    void setDefault(String option, String value);

    Printer printer();

    /** For progress. Messages go through the log, which heeds --quiet. */
    PrintWriter err();
}
