package org.sisnet.table;

import java.util.List;

/**
 * How a series is drawn. The colours are those of Okabe and Ito (2008) and of Tol (2021), which colour-blind readers tell apart.
 *
 * @param rgb its colour
 * @param pattern which dash a line has, or which marker a point; 0 is solid, or a circle
 * @param open whether its markers are white inside. This has one meaning in every plot: the value comes from a
 *     simulation that was not settled or not endemic. All other markers are filled
 */
public record Look(Mark mark, int rgb, int pattern, boolean open) {
    /** The kind of mark that shows the values. */
    public enum Mark {
        LINE,
        /** A line with an arrowhead that shows its direction. */
        ARROW,
        /** Markers, with error bars where there are errors. */
        POINTS,
        /** The area between two curves. */
        BAND
    }

    public static final int SOLID = 0;
    public static final int DASHED = 1;
    public static final int DOTTED = 2;
    public static final int DASH_DOTTED = 3;
    public static final int LONG_DASHED = 4;
    public static final int DASH_DOT_DOTTED = 5;
    public static final int SHORT_DASHED = 6;
    public static final int LONG_SHORT_DASHED = 7;

    public static final int CIRCLE = 0;
    public static final int SQUARE = 1;
    public static final int TRIANGLE = 2;

    public static final int BLUE = 0x0072B2;
    public static final int VERMILION = 0xD55E00;
    public static final int GREEN = 0x009E73;
    public static final int PINK = 0xCC79A7;
    public static final int ORANGE = 0xE69F00;
    public static final int SKY_BLUE = 0x56B4E9;
    public static final int INDIGO = 0x332288;
    public static final int OLIVE = 0x999933;
    public static final int WINE = 0x882255;
    public static final int GREY = 0x777777;
    public static final int BLACK = 0;

    /** For a curve that has no look of its own. */
    public static final Look PLAIN = line(BLUE, SOLID);

    /** For lines that guide the eye. */
    public static final Look GUIDE = line(GREY, DASHED);

    private static final List<Integer> COLOURS =
            List.of(BLUE, VERMILION, GREEN, PINK, ORANGE, SKY_BLUE, INDIGO, OLIVE, WINE);

    /** A look whose markers are filled. */
    public Look(Mark mark, int rgb, int pattern) {
        this(mark, rgb, pattern, false);
    }

    public static Look line(int rgb, int dash) {
        return new Look(Mark.LINE, rgb, dash);
    }

    public static Look points(int rgb, int marker) {
        return new Look(Mark.POINTS, rgb, marker);
    }

    /** This look in the n-th colour of the palette, to show the n-th value of a parameter. Markers change shape too. */
    public Look nth(int n) {
        return new Look(mark, COLOURS.get(n % COLOURS.size()), mark == Mark.POINTS ? n : pattern);
    }

    /**
     * The same for the n-th of {@code count} values. If the palette has too few colours, they run from dark blue to
     * ochre.
     */
    public Look nth(int n, int count) {
        if (count <= COLOURS.size()) {
            return nth(n);
        }
        double part = n / (count - 1.0);
        return new Look(
                mark, (int) (225 * part) << 16 | (int) (35 + 150 * part) << 8 | (int) (130 - 90 * part), pattern);
    }

    /** The same look with open markers. */
    public Look opened() {
        return new Look(mark, rgb, pattern, true);
    }

    /** This look with another kind of mark. */
    public Look as(Mark other) {
        return new Look(other, rgb, pattern);
    }

    /** This look with another dash or marker shape. */
    public Look pattern(int other) {
        return new Look(mark, rgb, other);
    }
}
