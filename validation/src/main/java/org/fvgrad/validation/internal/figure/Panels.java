package org.fvgrad.validation.internal.figure;

import java.util.ArrayList;
import java.util.List;

/** Figures side by side, as one. */
public record Panels(List<Figure> figures) implements Figure {
    public Panels {
        figures = List.copyOf(figures);
    }

    /** The figures from left to right. */
    public static Panels of(Figure... figures) {
        return new Panels(List.of(figures));
    }

    @Override
    public Drawing draw() {
        StringBuilder elements = new StringBuilder();
        List<String> descriptions = new ArrayList<>();
        int width = 0;
        int height = 0;
        for (Figure figure : figures) {
            Drawing panel = figure.draw();
            elements.append("<g transform=\"translate(" + width + ")\">\n" + panel.elements() + "</g>\n");
            descriptions.add(panel.description());
            width += panel.width();
            height = Math.max(height, panel.height());
        }
        return new Drawing(width, height, String.join("; ", descriptions), elements.toString());
    }
}
