package org.fvgrad.cli.output;

/** How results are printed: for people, or to full precision for programs. */
public enum Format {
    TABLE,
    CSV,
    JSON
}
