package org.sisnet.plot;

import java.util.Locale;
import org.sisnet.InputException;
import org.sisnet.table.Symbol;
import org.sisnet.table.Tex;

/**
 * Counts what a figure asks of TeX, and refuses the figure if TeX could not compile it. A stock pdflatex has five
 * million words of memory. The limits leave part of that to the paper, and {@code scripts/check-figures} compiles a
 * figure at each of them.
 */
final class PgfLimits {
    static final int MAX_MARKERS = 10_000;
    static final int MAX_CELLS = 60_000;

    /** The corners of lines and bands, after those that make no visible difference have been left out. */
    static final int MAX_CORNERS = 100_000;

    /** Each unbroken line, band or set of markers counts as one. */
    static final int MAX_SERIES = 4_000;

    /** The entries of legends, and the names down the side of a panel. */
    static final int MAX_NAMES = 400;

    /** A longer label might be wider than the largest length that TeX can hold. */
    static final int MAX_CHARACTERS = 250;

    /** A figure at one of the limits still needs a legend and a few curves, and this share is set aside for them. */
    private static final double RESERVE = 0.03;

    private long markers;
    private long cells;
    private long corners;
    private long series;
    private long names;

    void countMarkers(int count) {
        markers += count;
    }

    void countCell() {
        cells++;
    }

    void countCorners(int count) {
        corners += count;
    }

    void countSeries() {
        series++;
    }

    void countNames(int count) {
        names += count;
    }

    /** Refuses the figure if the shares that it takes of all the limits add up to more than 1. */
    void check() {
        long[] counts = {markers, cells, corners, series, names};
        int[] limits = {MAX_MARKERS, MAX_CELLS, MAX_CORNERS, MAX_SERIES, MAX_NAMES};
        String[] kinds = {"markers", "cells", "corners of curves", "separate curves", "names"};
        double total = 0;
        int largest = 0;
        for (int i = 0; i < counts.length; i++) {
            total += (double) counts[i] / limits[i];
            largest = counts[i] * limits[largest] > counts[largest] * limits[i] ? i : largest;
        }
        if (total > 1 + RESERVE) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "--plot: this figure is too large for TeX's memory: it has %,d %s, and a .tex figure holds %,d, or"
                            + " fewer beside other marks; write it as .pdf, or draw fewer rows with --where",
                    counts[largest],
                    kinds[largest],
                    limits[largest]));
        }
    }

    /** A title or label as LaTeX. One that is too long is refused. */
    static String label(Symbol label) {
        long length = label.spans().stream()
                .mapToLong(span -> span.text().codePoints().count())
                .sum();
        if (length > MAX_CHARACTERS) {
            throw new InputException("--plot: a title or label has " + length + " characters, and a .tex figure allows "
                    + MAX_CHARACTERS + "; shorten it, or write the figure as .pdf");
        }
        return Tex.symbol(label);
    }
}
