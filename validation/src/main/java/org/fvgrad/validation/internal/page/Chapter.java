package org.fvgrad.validation.internal.page;

import java.util.List;
import org.fvgrad.validation.internal.report.Section;

/** Sections under one heading. A section with an empty title has no heading of its own. */
record Chapter(String title, List<Section> sections) {}
