package org.fvgrad.validation.internal.rows;

/** What one task of a run yields, and what is saved of it. */
public sealed interface TaskOutcome permits CaseOutcome, ExperimentOutcome {
    /** Whether it was left out for want of a program, and so is worth another try. */
    boolean isSkipped();
}
