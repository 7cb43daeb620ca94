package org.fvgrad.validation.internal.figure;

import org.fvgrad.grids.internal.support.Markup;

/** A finished figure: its size in pixels, a plain description for screen readers, and its SVG elements. */
public record Drawing(int width, int height, String description, String elements) {
    /** The whole SVG document. */
    public String svg() {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height + "\" role=\"img\" aria-label=\""
                + Markup.escape(description) + "\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\""
                + Canvas.FONT_SIZE + "\">\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n" + elements
                + "</svg>\n";
    }
}
