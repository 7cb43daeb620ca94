package org.fvgrad.validation.internal.report;

import java.util.List;

/** Sections under one heading. A section with an empty title has no heading of its own. */
record Chapter(String title, List<Section> sections) {}
