package org.fvgrad.validation.internal.report;

/** What a reader needs to make a report again. */
public record Provenance(String command, String version, String seed) {}
