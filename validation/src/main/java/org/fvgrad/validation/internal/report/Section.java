package org.fvgrad.validation.internal.report;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fvgrad.validation.internal.figure.Figure;

/** A titled part of a report. In paragraphs and captions, text between backticks is set as code. */
public record Section(String title, List<Block> blocks) {
    /** What a section is made of. */
    public sealed interface Block permits Paragraph, Illustration, DataTable {}

    /** Plain text. */
    public record Paragraph(String text) implements Block {}

    /** A figure that is made only when a report is written, and saved as {@code figures/<name>.svg}. */
    public record Illustration(String name, String caption, Supplier<? extends Figure> figure) implements Block {}

    public Section {
        blocks = List.copyOf(blocks);
    }

    /** An empty section. */
    public static Section titled(String title) {
        return new Section(title, List.of());
    }

    /** This section with a paragraph at its end. */
    public Section paragraph(String text) {
        return with(new Paragraph(text));
    }

    /** This section with a table at its end. */
    public Section table(DataTable table) {
        return with(table);
    }

    /** This section with a figure at its end. Figures that follow each other stand side by side. */
    public Section figure(String name, String caption, Supplier<? extends Figure> figure) {
        return with(new Illustration(name, caption, figure));
    }

    private Section with(Block block) {
        return new Section(
                title, Stream.concat(blocks.stream(), Stream.of(block)).toList());
    }
}
