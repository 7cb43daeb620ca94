package org.fvgrad.cli;

/** How results are printed: for people, or to full precision for programs. */
enum Format {
    TABLE,
    CSV,
    JSON
}
