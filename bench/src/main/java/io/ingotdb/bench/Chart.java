package io.ingotdb.bench;

import java.util.List;
import java.util.Locale;

/** Draws the ratios as bars from the line of equal speed, on a logarithmic scale. */
final class Chart {
    private static final int ROW_HEIGHT = 24;
    private static final int AXIS = 520;
    private static final int DOUBLING_WIDTH = 70;
    private static final int LONGEST_BAR = 250;

    private Chart() {}

    static String svg(List<Contest.Result> results) {
        int height = (results.size() + 2) * ROW_HEIGHT;
        StringBuilder svg = new StringBuilder("<svg xmlns='http://www.w3.org/2000/svg' width='840' height='" + height
                + "' font-family='sans-serif' font-size='13'>\n<rect width='100%' height='100%' fill='white'/>\n");
        int y = ROW_HEIGHT / 2;
        for (Contest.Result result : results) {
            long length = Math.min(LONGEST_BAR, Math.round(Math.log(result.median()) / Math.log(2) * DOUBLING_WIDTH));
            svg.append(String.format(
                    Locale.ROOT,
                    "<text x='8' y='%d'>%s</text><rect x='%d' y='%d' width='%d' height='16' fill='%s'/><text x='%d' y='%d'>%.2f</text>%n",
                    y + 13,
                    result.name(),
                    AXIS + Math.min(0, length),
                    y,
                    Math.abs(length),
                    length >= 0 ? "#2a7d4f" : "#b5482f",
                    AXIS + Math.max(0, length) + 6,
                    y + 13,
                    result.median()));
            y += ROW_HEIGHT;
        }
        return svg
                + "<line x1='%1$s' x2='%1$s' y1='4' y2='%2$s' stroke='black'/><text x='%1$s' y='%3$s' text-anchor='middle'>level with the peer</text>\n</svg>\n"
                        .replace("%1$s", "" + AXIS)
                        .replace("%2$s", "" + y)
                        .replace("%3$s", "" + (y + 16));
    }
}
