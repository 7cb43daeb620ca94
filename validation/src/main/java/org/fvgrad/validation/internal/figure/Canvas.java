package org.fvgrad.validation.internal.figure;

import java.util.ArrayList;
import java.util.List;
import org.fvgrad.grids.internal.support.Markup;

/** Collects SVG elements. All text passes through here, and is escaped. */
public final class Canvas {
    public static final int WIDTH = 480;
    static final int FONT_SIZE = 14;
    static final int LINE_HEIGHT = 19;
    public static final String INK = "#222";
    static final String MUTED = "#666";
    /** What to add to y to centre a line of text on it. */
    static final double HALF_TEXT = 5;

    /** No fonts are consulted, so widths are a generous estimate. */
    private static final double CHARACTER_WIDTH = 0.56 * FONT_SIZE;

    private final StringBuilder svg = new StringBuilder();

    static double widthOf(String text) {
        return text.length() * CHARACTER_WIDTH;
    }

    /** A coordinate to a hundredth of a pixel, in any locale. */
    static String number(double value) {
        long hundredths = Math.round(Math.max(-1e6, Math.min(1e6, value)) * 100);
        return hundredths % 100 == 0 ? Long.toString(hundredths / 100) : Double.toString(hundredths / 100.0);
    }

    public static String point(double x, double y) {
        return number(x) + " " + number(y);
    }

    public static String stroke(String colour, double width) {
        return "fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"" + number(width) + "\"";
    }

    static String fill(String colour, String opacity) {
        return "fill=\"" + colour + "\" fill-opacity=\"" + opacity + "\"";
    }

    /** Breaks text into lines no wider than this, at spaces where it has them, but not inside "z = 0.5". */
    static List<String> wrap(String text, double width) {
        int limit = Math.max(2, (int) (width / CHARACTER_WIDTH));
        List<String> lines = new ArrayList<>();
        String rest = text.strip();
        while (rest.length() > limit) {
            int space = rest.lastIndexOf(' ', limit);
            while (space > 0 && (rest.startsWith("= ", space + 1) || rest.startsWith(" =", space - 2))) {
                space = rest.lastIndexOf(' ', space - 1);
            }
            int end = space > 0 ? space : rest.offsetByCodePoints(0, rest.codePointCount(0, limit - 1));
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        if (!rest.isEmpty()) {
            lines.add(rest);
        }
        return lines;
    }

    /** Writes the title at the top, and returns the y at which the figure may begin. */
    public double title(String title) {
        double y = 4;
        for (String line : wrap(title, WIDTH - 24)) {
            y += LINE_HEIGHT;
            text(WIDTH / 2.0, y, line, "text-anchor=\"middle\" font-weight=\"bold\"");
        }
        return y + 12;
    }

    public void path(CharSequence data, String attributes) {
        if (!data.isEmpty()) {
            svg.append("<path d=\"").append(data).append("\" " + attributes + "/>\n");
        }
    }

    void line(double x0, double y0, double x1, double y1, String attributes) {
        path("M" + point(x0, y0) + "L" + point(x1, y1), attributes);
    }

    public void rectangle(Box box, String attributes) {
        svg.append("<rect " + placed(box) + " " + attributes + "/>\n");
    }

    public void image(Box box, String base64Png) {
        svg.append("<image " + placed(box) + " preserveAspectRatio=\"none\" href=\"data:image/png;base64,")
                .append(base64Png)
                .append("\"/>\n");
    }

    void text(double x, double y, String text, String attributes) {
        svg.append("<text x=\"" + number(x) + "\" y=\"" + number(y) + "\" " + attributes + ">")
                .append(Markup.escape(text))
                .append("</text>\n");
    }

    /** A tick's label; {@code 10^-3} is set as a power. */
    void tickLabel(double x, double y, String label, String anchor) {
        String[] parts = label.replace('-', '−').split("\\^", -1);
        svg.append("<text x=\"" + number(x) + "\" y=\"" + number(y) + "\" text-anchor=\"" + anchor + "\">" + parts[0]);
        if (parts.length > 1) {
            svg.append("<tspan dy=\"-6\" font-size=\"11\">" + parts[1] + "</tspan>");
        }
        svg.append("</text>\n");
    }

    /** Draws within the box only. A nested viewport needs no id, so many figures can share one page. */
    public void clipped(Box box, Runnable drawing) {
        svg.append("<svg " + placed(box) + " viewBox=\"" + point(box.left(), box.top()) + " "
                + point(box.width(), box.height()) + "\">\n");
        drawing.run();
        svg.append("</svg>\n");
    }

    public Drawing finish(double height, String description) {
        return new Drawing(WIDTH, (int) Math.ceil(height), description, svg.toString());
    }

    private static String placed(Box box) {
        return "x=\"" + number(box.left()) + "\" y=\"" + number(box.top()) + "\" width=\"" + number(box.width())
                + "\" height=\"" + number(box.height()) + "\"";
    }
}
