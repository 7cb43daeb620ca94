package org.fvgrad.validation.internal.figure;

import java.util.List;

/** The names of what a plot shows. It stands under the axes, where it hides nothing. */
record Legend(List<Entry> entries, double keyLength) {
    static final double KEY = 26;

    /** For lines with several kinds of dashes. */
    static final double LONG_KEY = 52;

    /** A sample of what is named. */
    interface Key {
        void draw(Canvas canvas, double left, double right, double y);
    }

    record Entry(String name, Key key) {}

    /** Draws as many columns as fit, and returns the y below them. */
    double draw(Canvas canvas, double top) {
        double keyWidth = keyLength + 5;
        double room = Canvas.WIDTH - 16;
        double widest = entries.stream()
                .mapToDouble(entry -> Canvas.widthOf(entry.name))
                .max()
                .orElse(0);
        double columnWidth = Math.min(room, keyWidth + widest + 12);
        int columns = Math.min(entries.size(), (int) (room / columnWidth));
        double left = Math.min((Canvas.WIDTH + 48 - columns * columnWidth) / 2, Canvas.WIDTH - columns * columnWidth);
        double bottom = top;
        double rowTop = top;
        for (int i = 0; i < entries.size(); i++) {
            rowTop = i % columns == 0 ? bottom : rowTop;
            double keyX = left + i % columns * columnWidth;
            double keyY = rowTop + Canvas.LINE_HEIGHT / 2.0;
            entries.get(i).key.draw(canvas, keyX, keyX + keyLength, keyY);
            for (String line : Canvas.wrap(entries.get(i).name, room - keyWidth)) {
                canvas.text(keyX + keyWidth, keyY + Canvas.HALF_TEXT, line, "text-anchor=\"start\"");
                keyY += Canvas.LINE_HEIGHT;
            }
            bottom = Math.max(bottom, keyY - Canvas.LINE_HEIGHT / 2.0);
        }
        return bottom;
    }
}
